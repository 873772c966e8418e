#include "studio/window/Preferences.h"

#include "editor/source/EditorTabs.h"
#include "session/settings/Language.h"
#include "studio/project/Project.h"
#include "widgets/FusionStyle.h"
#include "widgets/Icons.h"
#include "widgets/Messages.h"
#include "widgets/ToolWidgets.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QMainWindow>
#include <QSettings>
#include <QSpinBox>
#include <QStyle>

namespace edip {
namespace {

constexpr auto SchemeKey = "window/colours";
constexpr auto ThemeKey = "editor/theme";
constexpr auto SizeKey = "editor/pointSize";
constexpr auto LibraryKey = "compiler/library";
constexpr auto AddressKey = "burn/address";
constexpr int NoAddress = -1;
constexpr int SmallestSize = 6;
constexpr int LargestSize = 40;

int pointSize(const QSettings &settings)
{
    const int usual = std::max(QApplication::font().pointSize(), 10);
    return std::clamp(settings.value(SizeKey, usual).toInt(), SmallestSize, LargestSize);
}

QPalette paletteFor(bool isDark)
{
    const QColor text(isDark ? 0xDDE1E6 : 0x1F2328);
    const QColor faint(isDark ? 0x8B949E : 0x7A828B);
    QPalette palette(QColor(isDark ? 0x363C45 : 0xF0F1F3), QColor(isDark ? 0x2B3038 : 0xF0F1F3));
    palette.setColor(QPalette::Base, QColor(isDark ? 0x1F2328 : 0xFFFFFF));
    palette.setColor(QPalette::AlternateBase, QColor(isDark ? 0x262B32 : 0xF6F7F9));
    palette.setColor(QPalette::Highlight, QColor(0x2F74D0));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, QColor(isDark ? 0x79B8FF : 0x0A4FB5));
    palette.setColor(QPalette::PlaceholderText, faint);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, faint);
    }
    return palette;
}

/// Each is a text and what the settings hold for it.
using Options = QList<std::pair<QString, QString>>;

QComboBox *addChoice(QFormLayout &form, const QString &label, const QString &key,
                     const Options &options, const QSettings &settings)
{
    auto *box = named(new QComboBox, key);
    for (const auto &[text, value] : options)
        box->addItem(text, value);
    box->setCurrentIndex(std::max(box->findData(settings.value(key).toString()), 0));
    form.addRow(label, box);
    return box;
}

} // namespace

Preferences::Preferences(const Workspace &workspace)
    : m_workspace(workspace)
    , m_systemPalette(QApplication::palette())
{
    workspace
        .addAction(ActionId::Settings, tr("Se&ttings…"), QKeySequence("Ctrl+,"), [this] { edit(); })
        ->setMenuRole(QAction::PreferencesRole);
    workspace
        .addAction(ActionId::ZoomIn, tr("Larger &Text"), QKeySequence::ZoomIn, [this] { zoom(1); })
        ->setShortcuts({QKeySequence::ZoomIn, QKeySequence("Ctrl+=")});
    workspace.addAction(ActionId::ZoomOut, tr("Smaller Te&xt"), QKeySequence::ZoomOut,
                        [this] { zoom(-1); });
    apply();
}

std::optional<int> Preferences::busAddress(const QSettings &settings)
{
    const int address = settings.value(AddressKey, NoAddress).toInt();
    return Range().contains(address) ? std::optional(address) : std::nullopt;
}

void Preferences::apply()
{
    const QSettings &settings = m_workspace.settings;
    const QString scheme = settings.value(SchemeKey).toString();
    const bool isChosen = scheme == "light" || scheme == "dark";
    if (isChosen)
        useFusion(StyleChoice::Always); // Native styles ignore the palette.
    const QPalette palette = isChosen ? paletteFor(scheme == "dark") : m_systemPalette;
    if (palette != QApplication::palette())
        QApplication::setPalette(palette);

    Theme theme =
        Theme::named(settings.value(ThemeKey).toString()).value_or(Theme::matching(palette));
    theme.pointSize = pointSize(settings);
    m_workspace.tabs.setTheme(theme);
    m_workspace.project.setLibraryFolder(settings.value(LibraryKey).toString());
}

void Preferences::zoom(int step)
{
    m_workspace.settings.setValue(SizeKey, pointSize(m_workspace.settings) + step);
    apply();
}

void Preferences::edit()
{
    QSettings &settings = m_workspace.settings;
    QDialog dialog(&m_workspace.window);
    dialog.setWindowTitle(tr("Settings"));
    auto *form = new QFormLayout(&dialog);
    QComboBox *language =
        addChoice(*form, tr("Lan&guage, from the next start"), LanguageKey,
                  {{tr("As the system"), ""}, {"English", "en"}, {"Deutsch", "de"}}, settings);
    QComboBox *scheme = addChoice(
        *form, tr("&Colours"), SchemeKey,
        {{tr("As the system"), ""}, {tr("Light"), "light"}, {tr("Dark"), "dark"}}, settings);
    Options themes = {{tr("As the window"), ""}};
    for (const QString &name : Theme::names())
        themes.append({name, name});
    QComboBox *theme = addChoice(*form, tr("Editor &theme"), ThemeKey, themes, settings);
    auto *size = new QSpinBox;
    size->setRange(SmallestSize, LargestSize);
    size->setValue(pointSize(settings));
    form->addRow(tr("Text &size"), size);

    auto *library = new QLineEdit(settings.value(LibraryKey).toString());
    library->setPlaceholderText(tr("None; our stand-ins are used"));
    library->setMinimumWidth(40 * library->fontMetrics().averageCharWidth());
    QAction *browse = library->addAction(lineIcon("open"), QLineEdit::TrailingPosition);
    browse->setToolTip(tr("Choose the folder"));
    connect(browse, &QAction::triggered, &dialog, [&dialog, library] {
        const QString folder = QFileDialog::getExistingDirectory(
            &dialog, tr("The Folder That Holds Fonts and BITMAPS"), library->text());
        if (!folder.isEmpty())
            library->setText(folder);
    });
    form->addRow(tr("Vendor's &library"), library);
    auto *address = named(new QSpinBox, AddressKey);
    address->setRange(NoAddress, Range().maximum);
    address->setSpecialValueText(tr("As the source"));
    address->setValue(busAddress(settings).value_or(NoAddress));
    form->addRow(tr("RS-485 &address"), address);
    form->addRow(okCancelButtons(dialog));
    if (dialog.exec() != QDialog::Accepted)
        return;

    for (const QComboBox *box : {language, scheme, theme})
        settings.setValue(box->objectName(), box->currentData());
    settings.setValue(SizeKey, size->value());
    settings.setValue(LibraryKey, library->text());
    settings.setValue(AddressKey, address->value());
    apply();
}

} // namespace edip
