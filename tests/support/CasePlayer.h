#pragma once

#include "compiler/Compiler.h"
#include "testing/ScriptRunner.h"

namespace edip::test {

/// Plays the steps of one emulator case. They are those of `edip run`, and these checks:
///
///     pixels X Y          indented rows follow: . black, # white, r g b y m c, ? any other colour
///     lit COUNT           pixels that are not black
///     text X Y TEXT       in the 4x6 font, white on black, ending at X, with nothing before it
///     terminal LINE TEXT  at the start of that line; MODEL stands for the model's name
///     fault TEXT          a fault that no check takes fails the case
///     sounds LIST         those since the last such check
///     backlight PERCENT / buzzer on|off / outputs BITS / extended BITS
///     reply-starts BYTES / wire SENT > ANSWER
class CasePlayer : public EmulatorObserver
{
public:
    /// With `isAscii`, each `send` goes out in ASCII mode. The cursor starts switched off.
    CasePlayer(const CompileResult &project, bool isAscii);

    /// Returns what went wrong.
    QString play(QStringList lines);

private:
    void faultOccurred(const QString &message) override { m_faults.append(message); }
    void sounded(const Sound &sound) override;

    QString step(const QString &line, const QStringList &art);
    std::optional<QString> observe(const QString &name);
    QString checkText(const Font &font, QPoint topLeft, QSize zoom, const QByteArray &text) const;
    QStringList screenArt(const QRect &area) const;

    const CompileResult &m_project;
    bool m_isAscii;
    Emulator m_display;
    ScriptRunner m_runner;
    QByteArray m_lastReply;
    QStringList m_faults;
    QStringList m_sounds;
};

} // namespace edip::test
