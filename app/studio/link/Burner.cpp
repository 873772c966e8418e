#include "studio/link/Burner.h"

#include "link/Calibration.h"
#include "link/Inquiry.h"
#include "session/BurnTexts.h"
#include "session/EmulatorTransport.h"
#include "widgets/Messages.h"

#include <QPushButton>

namespace edip {
namespace {

Failure cancelled()
{
    return {Burner::tr("cancelled; nothing was written")};
}

QString verified(const QString &summary)
{
    return Burner::tr("burnt and verified, %1").arg(summary);
}

} // namespace

bool Burner::begin()
{
    if (std::exchange(m_isBusy, true))
        return false;
    m_isCancelled = false;
    emit started();
    return true;
}

void Burner::start(const BurnRequest &request)
{
    if (!begin())
        return;
    if (!request.target) {
        burnToBuiltInDisplay(request.upload);
        return;
    }
    using Notice = std::optional<QString>;
    m_link.run<Notice>(
        *request.target,
        [request](Connection &connection) -> Result<Notice> {
            const Result<DisplayIdentity> display = identifyDisplay(connection.client());
            const Status fits =
                display ? checkModel(*display, *request.upload.model) : display.failure();
            if (!fits)
                return fits.failure();
            return standInNotice(request.upload, request.standIns, display->information,
                                 BurnHistory::ofUser());
        },
        [this, request](const Result<Notice> &notice) {
            if (!notice || m_isCancelled)
                finish(request.target->port, notice ? cancelled() : notice.failure());
            else if (request.asksFirst)
                askAndBurn(request, *notice);
            else
                burnToPort(request);
        });
}

void Burner::askAndBurn(const BurnRequest &request, const std::optional<QString> &notice)
{
    const ConnectionTarget &target = request.target.value();
    if (notice
        && ask(&m_dialogParent, *notice + "\n\n" + tr("Burn it?"),
               QMessageBox::Yes | QMessageBox::Cancel)
               != QMessageBox::Yes) {
        finish(target.port, cancelled());
        return;
    }
    const Model *model = request.upload.model;
    if (!request.restsOnPresumedDirectories || m_declinedCalibrations.contains(model)) {
        burnToPort(request);
        return;
    }
    const auto box = makeMessageBox(
        &m_dialogParent,
        tr("Where the %1 looks for macros, pictures and strings is a guess, so this project may "
           "not run on it. Calibrating measures that in a few seconds, once for this model.")
            .arg(model->name),
        QMessageBox::Yes | QMessageBox::No | QMessageBox::Cancel);
    box->button(QMessageBox::Yes)->setText(tr("Calibrate and Burn"));
    box->button(QMessageBox::No)->setText(tr("Just Burn"));
    const int answer = box->exec();
    if (answer == QMessageBox::Yes) {
        measure(target, true);
    } else if (answer == QMessageBox::No) {
        m_declinedCalibrations.insert(model);
        burnToPort(request);
    } else {
        finish(target.port, cancelled());
    }
}

void Burner::burnToPort(const BurnRequest &request)
{
    m_link.run<QString>(
        request.target.value(),
        [request, report = listener()](Connection &connection) -> Result<QString> {
            BurnProgress last;
            const Result<BurnOutcome> status =
                burn(connection.client(), encodeUpload(request.upload),
                     {.sendsAll = request.sendsAll, .history = BurnHistory::ofUser()},
                     [&](const BurnProgress &progress) { report(last = progress); });
            if (!status)
                return status.failure();
            return verified(burnSummary(*status));
        },
        [this, request](const Result<QString> &outcome) {
            finish(request.target->port, outcome);
            if (outcome)
                emit burnt(request.upload);
        });
}

/// Takes the same road as to a real display: the upload file, in packets.
void Burner::burnToBuiltInDisplay(const Upload &upload)
{
    m_pool.start([this, upload, report = listener()] {
        Emulator display(*upload.model, {}, {}, upload.layout);
        display.start();
        EmulatorTransport line(display);
        ProtocolClient client(line, [this] { return m_isCancelled.load(); });

        // Its memory can be compared directly, which works even if the project never stops looping.
        const Result<BurnOutcome> sent =
            burn(client, encodeUpload(upload), {.verifies = false}, report);
        Status status = sent ? Status(Done{}) : sent.failure();
        if (status && display.memory() != upload.memory)
            status = Failure{tr("the memory differs from the project")};
        QMetaObject::invokeMethod(this, [this, status, upload] {
            finish(tr("Built-in display"),
                   status ? Result<QString>(verified(describeMemoryUse(upload)))
                          : status.failure());
            if (status)
                emit burnt(upload);
        });
    });
}

void Burner::calibrate(const ConnectionTarget &target)
{
    if (begin())
        measure(target, false);
}

void Burner::measure(const ConnectionTarget &target, bool wantsBurn)
{
    struct Finding {
        const Model *model;
        MeasuredLayout layout;
    };
    m_link.run<Finding>(
        target,
        [report = listener()](Connection &connection) -> Result<Finding> {
            const auto [found, status] =
                edip::calibrate(connection.client(), connection.display(), report);
            if (!status)
                return status.failure();
            return Finding{&connection.model(), found};
        },
        [this, target, wantsBurn](const Result<Finding> &finding) {
            finish(target.port, finding ? Result<QString>(tr("calibrated; burn your project again"))
                                        : finding.failure());
            if (finding)
                emit calibrated(*finding->model, finding->layout, wantsBurn);
        });
}

void Burner::cancel()
{
    m_isCancelled = true;
    m_link.cancel();
}

void Burner::finish(const QString &place, const Result<QString> &outcome)
{
    m_isBusy = false;
    emit finished(static_cast<bool>(outcome),
                  place + ": " + (outcome ? *outcome : outcome.message()));
}

BurnListener Burner::listener()
{
    return [this](const BurnProgress &progress) {
        QMetaObject::invokeMethod(this, [this, progress] { emit progressed(progress); });
    };
}

} // namespace edip
