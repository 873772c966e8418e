#include "preview/canvas/properties/KeyboardDialog.h"

#include "canvas/objects/Keyboard.h"
#include "compiler/text/CharacterCodes.h"
#include "formats/Characters.h"
#include "widgets/Layouts.h"
#include "widgets/Messages.h"

#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QLabel>
#include <QPainter>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTabWidget>

namespace edip {
namespace {

/// The keys where the display would put them.
QPixmap sketchOf(const QString &layout, const QPalette &palette)
{
    CharactersByCode letters;
    QByteArray codes;
    for (const char32_t each : layout.normalized(QString::NormalizationForm_C).toUcs4())
        codes += static_cast<char>(each < 0x80 ? each : claimCode(each, letters).value_or('?'));

    QPixmap sketch(520, 170);
    sketch.fill(Qt::transparent);
    QPainter painter(&sketch);
    painter.setPen(palette.color(QPalette::Text));
    painter.setBrush(palette.base());
    for (const KeyboardKey &key : layOutKeys(codes, sketch.rect().adjusted(0, 0, -1, -1), 4)) {
        painter.drawRect(key.area);
        painter.drawText(key.area, Qt::AlignCenter,
                         key.code < ' '
                             ? '\\' + QString::number(key.code, 16).toUpper()
                             : textOf(letters.contains(key.code) ? letters[key.code] : key.code));
    }
    return sketch;
}

} // namespace

void editKeyboardLayouts(Sheet &sheet, QWidget *parent)
{
    const SharedScene scene = sheet.scene();
    const SceneObject &keyboard = *sheet.selection().front();
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Keyboard Layouts"));
    auto *presets = new QHBoxLayout;
    auto *tabs = new QTabWidget;
    auto *preview = new QLabel;
    auto *help =
        new QLabel(Tr::tr("One line is a row of keys; a repeated character makes a wider key.\n"
                          "\\1 to \\4 show that layout, \\5 is shift and \\6 caps lock.\n"
                          "\\8 deletes a character, \\A cancels, \\C clears and \\D sends."));
    columnOf({presets, tabs, preview, help, okCancelButtons(dialog)}, &dialog);

    QList<QPlainTextEdit *> editors;
    const auto layouts = [&editors] {
        QStringList all;
        for (const QPlainTextEdit *editor : editors)
            all.append(editor->toPlainText().replace('\n', '|'));
        return all;
    };
    const auto fill = [&editors](const QStringList &all) {
        for (int i = 0; i < editors.size(); ++i)
            editors[i]->setPlainText(all.value(i).replace('|', '\n'));
    };
    const auto showPreview = [&] {
        preview->setPixmap(sketchOf(layouts().value(tabs->currentIndex()), preview->palette()));
    };
    for (int number = 1; number <= KeyboardLayoutCount; ++number) {
        auto *editor = editors.emplace_back(new QPlainTextEdit);
        editor->setObjectName("layout" + QString::number(number));
        editor->setAccessibleName(Tr::tr("Layout %1").arg(number));
        editor->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        editor->setTabChangesFocus(true);
        editor->setMaximumHeight(8 * editor->fontMetrics().lineSpacing());
        tabs->addTab(editor, editor->accessibleName());
        QObject::connect(editor, &QPlainTextEdit::textChanged, preview, showPreview);
    }
    QObject::connect(tabs, &QTabWidget::currentChanged, preview, showPreview);
    for (const auto &[title, preset] : {std::pair{Tr::tr("Numeric"), KeyboardPreset::Numeric},
                                        {"QWERTY", KeyboardPreset::Qwerty},
                                        {"QWERTZ", KeyboardPreset::Qwertz}}) {
        auto *button = new QPushButton(title);
        button->setAutoDefault(false);
        presets->addWidget(button);
        QObject::connect(button, &QPushButton::clicked, &dialog,
                         [&fill, chosen = preset] { fill(layoutsOf(chosen)); });
    }
    fill(layoutsOf(*scene, keyboard));

    const bool isAccepted = dialog.exec() == QDialog::Accepted;
    tabs->disconnect(preview);
    if (isAccepted) {
        sheet.propose([all = layouts()](const Scene &now, const Objects &objects) {
            const bool isKeyboard =
                objects.size() == 1 && objects.front()->type == ObjectType::Keyboard;
            return isKeyboard ? setLayouts(now, *objects.front(), all) : Change{};
        });
    }
}

} // namespace edip
