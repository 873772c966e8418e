#include "support/Folder.h"
#include "support/Programs.h"
#include "support/Suite.h"

using namespace edip;
using namespace edip::test;

class GitTracesTest : public QObject
{
    Q_OBJECT

private slots:
    void aPointerIsNamedWhateverItStandsFor()
    {
        const QByteArray pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:"
                                   + QByteArray(64, '0') + "\nsize 4096\n";
        for (const QString line :
             {"Picture: 1, <a.png>", "Font: 1, <a.ttf>, 20", "Font: 1, <a.fxt>",
              "Instrument: 1, <a.i16>", "Include <a.kmi>"}) {
            const QString name = line.section('<', 1).section('>', 0, 0);
            m_folder.put(name, pointer);
            const QString problem = problemsOf(m_folder.build("eDIPTFT43-A\n" + line)).join('\n');
            QVERIFY2(problem.contains(name + ": this is only a Git LFS pointer"),
                     qPrintable(problem));
        }
        m_folder.put("a.DF", QByteArray(pointer).replace("\n", "\r\n"));
        QVERIFY(runEdip({"inspect", m_folder.path("a.DF")}).err.contains("Git LFS pointer"));
    }

    void eachMarkerInASourceIsNamed()
    {
        const QStringList problems =
            problemsOf(m_folder.build("eDIPTFT43-A\n<<<<<<< HEAD\nA = 1\n||||||| base\n=======\nB "
                                      "= 2\n>>>>>>> side\n; ======="));
        QCOMPARE(problems.size(), 4);
        QCOMPARE(problems.filter("git's marker of a merge conflict"), problems);
    }

    void aConflictInAnotherTextFileIsNamed()
    {
        const QByteArray conflict = "\r\n\r\n<<<<<<< HEAD\r\n=======\r\n>>>>>>> side\r\n";
        const QString message = "this is git's marker";
        for (const QString line : {"Picture: 1, <a.svg>", "Font: 1, <a.fxt>"}) {
            m_folder.put(line.section('<', 1).chopped(1), conflict);
            const QString problem = problemsOf(m_folder.build("eDIPTFT43-A\n" + line)).join('\n');
            QVERIFY2(problem.contains("line 3: " + message), qPrintable(problem));
        }
        m_folder.build("eDIPTFT43-A");
        for (const QString name : {"a.csv", "a.xlf", "a.test"}) {
            m_folder.put(name, conflict);
            const bool isScript = name == "a.test";
            const QString complaint =
                runEdip({isScript ? "run" : "texts", m_folder.path(),
                         isScript ? "--script" : "--import", m_folder.path(name)})
                    .err;
            QVERIFY2(complaint.contains(message), qPrintable(complaint));
        }
    }

private:
    Folder m_folder;
};

EDIP_SUITE(GitTracesTest);

#include "GitTracesTest.moc"
