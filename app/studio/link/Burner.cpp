#include "studio/link/Burner.h"

#include "link/burn/Calibration.h"
#include "session/BurnTexts.h"
#include "session/virtual/EmulatorTransport.h"
#include "widgets/Messages.h"

#include <QPushButton>

namespace edip {
namespace {

using Ending = DisplayJobs::Ending;

enum class Answer { PrepareFirst, JustBurn, Cancel };

Answer askBeforeBurning(QWidget &parent, const QString &question,
                        QMessageBox::StandardButton prepare, const QString &prepareTitle,
                        QMessageBox::StandardButton burn)
{
    const auto box = makeMessageBox(&parent, question, prepare | burn | QMessageBox::Cancel);
    box->button(prepare)->setText(prepareTitle);
    box->button(burn)->setText(Burner::tr("Just Burn"));
    box->setDefaultButton(prepare);
    const int button = box->exec();
    return button == prepare ? Answer::PrepareFirst
           : button == burn  ? Answer::JustBurn
                             : Answer::Cancel;
}

Failure cancelled()
{
    return {Burner::tr("cancelled; nothing was written")};
}

QStringList remarksOn(const BurnRequest &request, const DisplayIdentity &display)
{
    QStringList remarks = {latencyNotice(display).value_or(QString())};
    if (!firmwareNotices(request.upload, display.version()).isEmpty()) {
        remarks.append(
            Burner::tr(
                "The display's firmware %1 lacks commands that the project uses; see Problems.")
                .arg(display.version().text()));
    }
    if (request.layoutBasis == LayoutBasis::VirtualDisplay)
        remarks.append(virtualCalibrationNotice());
    return remarks;
}

} // namespace

void Burner::start(const BurnRequest &request)
{
    if (!m_jobs.begin())
        return;
    if (!request.target) {
        burnToBuiltInDisplay(request);
        return;
    }
    m_jobs.link().run<DisplayIdentity>(
        *request.target,
        [request](Connection &connection) -> Result<DisplayIdentity> {
            Result<DisplayIdentity> display = identifyDisplay(connection.client());
            if (const Status fits =
                    display ? checkFit(*display, request.upload) : display.failure();
                !fits)
                return fits.failure();
            display->baud = connection.display().baud;
            display->latency = connection.display().latency;
            return display;
        },
        [this, request](const Result<DisplayIdentity> &display) {
            if (!display || m_jobs.isCancelled())
                finish(request, display ? cancelled() : display.failure());
            else
                askAndBurn(request, *display);
        });
}

void Burner::askAndBurn(BurnRequest request, const DisplayIdentity &display)
{
    const ConnectionTarget target = request.target.value();
    BurnWish &wish = request.wish;
    Answer answer = Answer::JustBurn;
    if (const std::optional<QString> notice =
            std::exchange(wish.asksAboutFonts, false) ? standInNotice(
                request.upload, request.standIns, display.information, BurnHistory::ofUser())
                                                      : std::nullopt) {
        answer = askBeforeBurning(m_dialogParent, *notice, QMessageBox::Save,
                                  tr("Rescue Fonts and Burn"), QMessageBox::Yes);
    }
    if (answer == Answer::PrepareFirst) {
        m_jobs.end(Ending::Success, {});
        emit rescueWanted(target, wish);
        return;
    }

    const Model *model = request.upload.model;
    if (answer == Answer::JustBurn && std::exchange(wish.asksAboutLayout, false)
        && needsCalibration(request.layoutBasis, display)
        && !m_declinedCalibrations.contains(model)) {
        const QString question =
            tr("Where the %1 looks for macros, pictures and strings is a guess, so this project "
               "may "
               "not run on it. Calibrating measures that in a few seconds, once for this model.")
                .arg(model->name);
        answer = askBeforeBurning(
            m_dialogParent,
            (question + "\n\n" + calibrationLimit(display).value_or(QString())).trimmed(),
            QMessageBox::Yes, tr("Calibrate and Burn"), QMessageBox::No);
        if (answer == Answer::JustBurn)
            m_declinedCalibrations.insert(model);
    }
    if (answer == Answer::PrepareFirst) {
        m_jobs.end(Ending::Success, {});
        emit calibrationWanted(target, wish);
    } else if (answer == Answer::Cancel) {
        finish(request, cancelled());
    } else {
        wish.remarks += remarksOn(request, display);
        burnToPort(request);
    }
}

void Burner::burnToPort(const BurnRequest &request)
{
    m_jobs.link().run<BurnOutcome>(
        request.target.value(),
        [request, report = m_jobs.burnListener()](Connection &connection) {
            return burn(connection.client(), encodeUpload(request.upload),
                        {.sendsAll = request.wish.sendsAll,
                         .history = BurnHistory::ofUser(),
                         .rearrangesIn = request.upload.layout},
                        report);
        },
        [this, request](const Result<BurnOutcome> &outcome) { finish(request, outcome); });
}

/// Takes the same road as to a real display: the upload file, in packets.
void Burner::burnToBuiltInDisplay(const BurnRequest &request)
{
    m_pool.start([this, request, report = m_jobs.burnListener()] {
        const Upload &upload = request.upload;
        const Model &model = *upload.model;
        const bool isLarge = storageNeeded(model, upload.memory) > model.storageBytes;
        Emulator display(
            model, {},
            {.memoryKilobytes = (isLarge ? model.extendedStorageBytes : model.storageBytes) / 1024},
            upload.layout);
        display.start();
        EmulatorTransport line(display);
        ProtocolClient client(line, [this] { return m_isDestroyed || m_jobs.isCancelled(); });

        // Its memory can be compared directly, which works even if the project never stops looping.
        Result<BurnOutcome> outcome =
            burn(client, encodeUpload(upload), {.verifies = false}, report);
        if (outcome && display.memory() != upload.memory)
            outcome = Failure{tr("the memory differs from the project")};
        if (outcome)
            outcome->isVerified = true;
        QMetaObject::invokeMethod(this, [this, request, outcome] { finish(request, outcome); });
    });
}

void Burner::finish(const BurnRequest &request, const Result<BurnOutcome> &outcome)
{
    const QString result = !outcome ? outcome.message()
                           : outcome->isVerified
                               ? tr("burnt and verified, %1").arg(burnSummary(*outcome))
                               : tr("sent, not verified: %1").arg(outcome->whyUnverified);
    const QString place = request.target ? tr("%1 on %2").arg(request.name, request.target->port)
                                         : tr("%1 on the built-in display").arg(request.name);
    QStringList lines = QStringList{place + ": " + result} + request.wish.remarks;
    lines.removeAll(QString());
    m_jobs.end(!outcome || request.missesItsDisplay ? Ending::Failure
               : outcome->isVerified                ? Ending::Success
                                                    : Ending::Doubt,
               lines.join('\n'));
    if (outcome)
        emit burnt(request.upload);
}

} // namespace edip
