#pragma once

#include "compiler/Compiler.h"
#include "link/Burn.h"
#include "studio/link/DisplayLink.h"

#include <QSet>
#include <QThreadPool>

namespace edip {

struct BurnRequest {
    Upload upload;
    std::vector<ObjectKey> standIns;
    bool restsOnPresumedDirectories = false;
    std::optional<ConnectionTarget> target; ///< None for the built-in display.
    bool sendsAll = false;
    bool asksFirst = true;
};

/// Burns or calibrates in the background, one at a time, and asks the user what needs asking.
class Burner : public QObject
{
    Q_OBJECT

public:
    Burner(DisplayLink &link, QWidget &dialogParent)
        : m_link(link)
        , m_dialogParent(dialogParent)
    {}
    ~Burner() override { m_isCancelled = true; }
    Q_DISABLE_COPY_MOVE(Burner)

    bool isBusy() const { return m_isBusy; }
    void start(const BurnRequest &request);
    void calibrate(const ConnectionTarget &target);
    void cancel();

signals:
    void started();
    void progressed(const edip::BurnProgress &progress);
    void finished(bool hasSucceeded, const QString &message);

    // Both come just after finished().
    void burnt(const edip::Upload &upload);
    void calibrated(const edip::Model &model, const edip::MeasuredLayout &layout, bool wantsBurn);

private:
    bool begin();
    void askAndBurn(const BurnRequest &request, const std::optional<QString> &notice);
    void burnToPort(const BurnRequest &request);
    void burnToBuiltInDisplay(const Upload &upload);
    void measure(const ConnectionTarget &target, bool wantsBurn);
    void finish(const QString &place, const Result<QString> &outcome);
    BurnListener listener();

    DisplayLink &m_link;
    QWidget &m_dialogParent;
    bool m_isBusy = false;
    QSet<const Model *> m_declinedCalibrations;
    std::atomic<bool> m_isCancelled = false;
    QThreadPool m_pool; ///< Last, so that it waits for the burn before the rest goes.
};

} // namespace edip
