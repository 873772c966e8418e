#pragma once

#include "support/Suite.h"
#include "support/Toolchain.h"

#include <QRegularExpression>

namespace edip::test {

inline const QString StrictWarnings =
    " -Os -Wall -Wextra -Wpedantic -Wshadow -Wcast-qual -Wundef -Werror";

inline QString exampleSource(const QString &name)
{
    return projectPath("resources/examples/" + name + '/' + name + ".kmc");
}

/// A program that stays until the test ends.
struct HostProgram : QProcess {
    HostProgram(const QString &program, const QStringList &arguments) { start(program, arguments); }

    ~HostProgram() override
    {
        kill();
        waitForFinished();
    }
};

inline void compileEveryExamplesDriver(const QString &compiler, const QString &options)
{
    const QStringList examples =
        QDir(projectPath("resources/examples")).entryList(QDir::Dirs | QDir::NoDotAndDotDot);
    QVERIFY(examples.size() > 5);
    QStringList sources = {projectPath("tests/cases/driver/every-feature.kmc")};
    std::ranges::transform(examples, std::back_inserter(sources), exampleSource);
    for (const QString &source : std::as_const(sources)) {
        const DriverFolder folder;
        folder.exportFrom(source);
        folder.put("all.c", "#include \"edip.h\"\n");
        folder.run(compiler + ' ' + options + StrictWarnings + " -r -nostdlib all.c -o all.o",
                   folder.driverSources());

        // No heap, no printf and no floating point: only what a compiler calls by itself.
        static const QRegularExpression allowed(
            R"(^ +U (mem(set|cpy|move)|__(do_c\w+|tablejump\w+|u?div\w*[qhs]i\d|(us?)?mul\w*[hs]i\d)"
            R"(|gnu_thumb\w+|aeabi_u?idiv\w*|stack_chk_fail|gxx_personality_v0)|_GLOBAL_\w+)$)");
        const QString nm = compiler.contains('-') ? compiler.chopped(3) + "nm" : "nm";
        for (const QByteArray &line : folder.run(nm + " -u all.o").split('\n'))
            QVERIFY2(line.isEmpty() || allowed.match(line).hasMatch(), line);
    }
}

} // namespace edip::test
