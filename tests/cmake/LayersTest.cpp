#include "support/Helpers.h"
#include "support/Suite.h"

#include <QProcess>
#include <QTemporaryDir>

using namespace edip::test;

/// The check that the build runs, on a tree of one file.
class LayersTest : public QObject
{
    Q_OBJECT

    static QString reportOn(const QTemporaryDir &root)
    {
        QProcess cmake;
        cmake.start(EDIP_CMAKE,
                    {"-DROOT=" + root.path(), "-P", projectPath("cmake/CheckLayers.cmake")});
        cmake.waitForFinished();
        return QString(cmake.readAllStandardError()).simplified();
    }

private slots:
    void judgesAnInclude_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QByteArray>("header");
        QTest::addColumn<QString>("complaint");
        const auto row = [](const char *file, const char *header, const char *complaint) {
            QTest::addRow("%s %s", file, header) << file << QByteArray(header) << complaint;
        };
        const char *refused = "must not include";
        row("core/compiler/A.h", "formats/flash/B.h", "");
        row("core/compiler/A.h", "emulator/B.h", refused);
        row("core/compiler/A.h", "../emulator/B.h", refused);
        row("core/compiler/image/A.h", "compiler/report/B.h", "");
        row("core/compiler/report/A.h", "compiler/image/B.h", refused);
        row("core/compiler/checks/A.h", "compiler/B.h", refused);
        row("core/emulator/io/A.h", "emulator/drawing/B.h", "");
        row("core/formats/pictures/A.h", "formats/B.h", "");
        row("core/formats/pictures/A.h", "formats/flash/B.h", refused);
        row("core/compiler/checks/A.h", "compiler/flow/B.h", "");
        row("core/compiler/flow/A.h", "compiler/checks/B.h", refused);
        row("core/insight/A.h", "design/B.h", refused);
        row("core/design/A.h", "design/scene/B.h", refused);
        row("core/design/scene/A.h", "edit/B.h", refused);
        row("core/edit/A.h", "design/scene/B.h", "");
        row("core/export/A.h", "texts/table/B.h", refused);
        row("core/texts/editing/A.h", "canvas/B.h", refused);
        row("core/map/A.h", "canvas/B.h", refused);
        row("core/link/line/A.h", "link/protocol/B.h", refused);
        row("editor/A.h", "preview/B.h", refused);
        row("preview/map/A.h", "map/B.h", "");
        row("preview/map/A.h", "preview/canvas/B.h", refused);
        row("preview/map/A.h", "studio/B.h", refused);
        row("app/cli/A.h", "widgets/B.h", refused);
        row("app/cli/A.h", "canvas/B.h", refused);
        row("core/link/A.h", "<QSerialPort>", "");
        row("core/session/A.h", "<QSerialPortInfo>", "must leave Qt SerialPort");
        row("core/misc/A.h", "<QString>", "lies in a folder that has no job");
        row("app/studio/common/A.h", "<QString>", "lies in a folder that has no job");
    }

    void wantsSubfoldersForManyHeaders()
    {
        const QTemporaryDir root;
        for (int count = 1; count <= 19; ++count) {
            putFile(root.filePath(QString("core/edit/A%1.h").arg(count)), "");
            if (count >= 18)
                QCOMPARE(reportOn(root).contains("core/edit has more than 18 headers"), count > 18);
        }
    }

    void judgesAnInclude()
    {
        QFETCH(QString, file);
        QFETCH(QByteArray, header);
        QFETCH(QString, complaint);
        const QTemporaryDir root;
        putFile(root.filePath(file),
                "#include " + (header.startsWith('<') ? header : '"' + header + '"') + '\n');
        const QString report = reportOn(root);
        QVERIFY2(report.contains("core/device has no sources"), qPrintable(report));
        QCOMPARE(report.contains(file + ' ' + complaint), !complaint.isEmpty());
    }
};

EDIP_SUITE(LayersTest);
#include "LayersTest.moc"
