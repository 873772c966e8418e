// The baseline for the start of the window: Qt and QScintilla, up to their first picture.

#include <QApplication>
#include <QMainWindow>
#include <Qsci/qsciscintilla.h>

int main(int argc, char **argv)
{
    const QApplication application(argc, argv);
    QMainWindow window;
    window.setCentralWidget(new QsciScintilla);
    window.findChild<QsciScintilla *>()->setText("text");
    window.resize(1366, 768);
    window.show();
    QApplication::processEvents();
    window.repaint();
    std::_Exit(0);
}
