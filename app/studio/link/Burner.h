#pragma once

#include "formats/flash/UploadFile.h"
#include "studio/link/DisplayJobs.h"

#include <QSet>
#include <QThreadPool>

namespace edip {

/// What the user has asked for, and has been asked on the way. It outlasts a new build.
struct BurnWish {
    bool sendsAll = false;
    bool asksAboutFonts = true;
    bool asksAboutLayout = true;
    QStringList remarks; ///< To be told with the outcome.
};

struct BurnRequest {
    QString name; ///< Of the project.
    Upload upload;
    std::vector<ObjectKey> standIns;
    LayoutBasis layoutBasis = LayoutBasis::Confirmed;
    std::optional<ConnectionTarget> target; ///< None for the built-in display.
    bool missesItsDisplay = false;          ///< The built-in one is burnt in its place.
    BurnWish wish;
};

/// Burns in the background, and asks the user what needs asking.
class Burner : public QObject
{
    Q_OBJECT

public:
    Burner(DisplayJobs &jobs, QWidget &dialogParent)
        : m_jobs(jobs)
        , m_dialogParent(dialogParent)
    {}
    ~Burner() override { m_isDestroyed = true; }
    Q_DISABLE_COPY_MOVE(Burner)

    void start(const BurnRequest &request);

signals:
    // Each comes just after the job has ended. After the last two, the burn is yet to be done.
    void burnt(const edip::Upload &upload);
    void rescueWanted(const edip::ConnectionTarget &target, const edip::BurnWish &wish);
    void calibrationWanted(const edip::ConnectionTarget &target, const edip::BurnWish &wish);

private:
    void askAndBurn(BurnRequest request, const DisplayIdentity &display);
    void burnToPort(const BurnRequest &request);
    void burnToBuiltInDisplay(const BurnRequest &request);
    void finish(const BurnRequest &request, const Result<BurnOutcome> &outcome);

    DisplayJobs &m_jobs;
    QWidget &m_dialogParent;
    QSet<const Model *> m_declinedCalibrations;
    std::atomic<bool> m_isDestroyed = false;
    QThreadPool m_pool; ///< Last, so that it waits for the burn before the rest goes.
};

} // namespace edip
