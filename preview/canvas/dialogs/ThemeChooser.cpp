#include "preview/canvas/dialogs/ThemeChooser.h"

#include "canvas/themes/ThemeFonts.h"
#include "preview/canvas/Sheet.h"
#include "preview/canvas/dialogs/ThemeList.h"
#include "preview/canvas/dialogs/TypefaceBox.h"
#include "widgets/Layouts.h"
#include "widgets/Messages.h"
#include "widgets/ToolWidgets.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QDialogButtonBox>
#include <QDir>
#include <QInputDialog>
#include <QLabel>
#include <QPushButton>
#include <QUrl>

namespace edip {

ThemeChooser::ThemeChooser(QWidget *parent)
    : QWidget(parent)
    , m_list(new ThemeList)
    , m_typeface(new TypefaceBox)
    , m_save(named(new QPushButton(tr("&Save Theme…")), "saveTheme"))
    , m_remove(named(new QPushButton(tr("&Remove Theme")), "removeTheme"))
    , m_problems(makeTextLabel("themeProblems"))
{
    auto *showFolder = new QPushButton(tr("Sho&w Saved Themes"));
    for (QPushButton *button : {m_save, m_remove, showFolder})
        button->setAutoDefault(false);
    m_save->setToolTip(tr("Keeps these colours and this typeface for other projects"));
    showFolder->setToolTip(tr("Each is a folder that you can copy to another computer"));
    columnOf({{m_list, 1}, m_problems, m_typeface, rowOf({m_save, m_remove, showFolder, Spacer})},
             this)
        ->setContentsMargins({});

    connect(m_list, &QListWidget::currentRowChanged, this, &ThemeChooser::followSelection);
    connect(m_list, &QListWidget::itemDoubleClicked, this, &ThemeChooser::activated);
    connect(m_typeface, &TypefaceBox::changed, this,
            [this] { m_list->drawPictures(*m_model, m_typeface->typeface()); });
    connect(m_save, &QPushButton::clicked, this, &ThemeChooser::saveChoice);
    connect(m_remove, &QPushButton::clicked, this, &ThemeChooser::removeChoice);
    connect(showFolder, &QPushButton::clicked, this, [this] {
        QDir().mkpath(m_saved.folder());
        QDesktopServices::openUrl(QUrl::fromLocalFile(m_saved.folder()));
    });
}

void ThemeChooser::showForNewProject(const Model &model)
{
    const ThemeList::Entry before = m_list->currentEntry();
    const bool keepsTypeface = m_model && !m_typeface->typeface().hasFacesOf(m_firstTypeface);
    const ThemeTypeface typeface = keepsTypeface ? m_typeface->typeface() : usualTypeface(model);
    m_model = &model;
    m_offersNone = true;
    m_firstTypeface = usualTypeface(model);
    fillList();
    m_typeface->setTypeface(typeface);
    select(before.title, before.isSaved);
    if (keepsTypeface)
        m_typeface->setTypeface(typeface);
}

void ThemeChooser::showFor(const Design &design)
{
    m_model = &design.model();
    m_projectColours = design.theme().colours;
    m_firstTypeface = typefaceOf(design).value_or(usualTypeface(*m_model));
    fillList();
    selectThatOfProject();
}

/// The saved themes come last, so one of them wins over a stock theme with the same colours.
void ThemeChooser::selectThatOfProject()
{
    for (const ThemeList::Entry &entry : m_list->entries()) {
        if (isThatOfProject(entry.theme))
            select(entry.title, entry.isSaved);
    }
    m_typeface->setTypeface(m_firstTypeface);
}

bool ThemeChooser::isThatOfProject(const std::optional<ThemeChoice> &theme) const
{
    return theme && theme->colours == m_projectColours
           && theme->typeface.value_or(m_firstTypeface).title == m_firstTypeface.title;
}

void ThemeChooser::fillList()
{
    std::vector<ThemeList::Entry> entries;
    for (const ThemeChoice &theme : stockThemes(*m_model))
        entries.push_back({theme.title, theme});
    QStringList problems;
    for (const auto &[name, theme] : m_saved.load(*m_model)) {
        entries.push_back({name, theme ? std::optional(*theme) : std::nullopt, true});
        if (!theme)
            problems.append(
                tr("The saved theme '%1' cannot be used: %2").arg(name, theme.message()));
    }
    const bool listsProject = std::ranges::any_of(
        entries, [this](const ThemeList::Entry &entry) { return isThatOfProject(entry.theme); });
    if (!m_projectColours.empty() && !listsProject)
        entries.insert(entries.begin(), {tr("Your colours"),
                                         ThemeChoice{"own", tr("Your colours"), m_projectColours}});
    if (m_offersNone)
        entries.push_back({tr("No theme")});

    m_problems->setText(problems.join('\n'));
    m_problems->setVisible(!problems.isEmpty());
    m_list->showEntries(entries);
    m_list->setCurrentRow(0);
    m_list->drawPictures(*m_model, m_typeface->typeface());
}

void ThemeChooser::select(const QString &title, bool isSaved)
{
    const std::vector<ThemeList::Entry> &entries = m_list->entries();
    const auto found = std::ranges::find_if(entries, [&](const ThemeList::Entry &entry) {
        return entry.title == title && entry.isSaved == isSaved;
    });
    if (found != entries.end())
        m_list->setCurrentRow(static_cast<int>(found - entries.begin()));
}

void ThemeChooser::followSelection()
{
    const ThemeList::Entry entry = m_list->currentEntry();
    m_save->setEnabled(entry.theme.has_value());
    m_typeface->setEnabled(entry.theme.has_value());
    m_remove->setEnabled(entry.isSaved);
    if (entry.theme && entry.theme->typeface)
        m_typeface->setTypeface(*entry.theme->typeface);
}

Result<std::optional<ThemeChoice>> ThemeChooser::chosenTheme() const
{
    ThemeList::Entry entry = m_list->currentEntry();
    if (entry.theme)
        entry.theme->typeface = m_typeface->typeface();
    else if (entry.isSaved)
        return Failure{tr("The theme '%1' is damaged; choose another.").arg(entry.title)};
    return entry.theme;
}

void ThemeChooser::saveChoice()
{
    const ThemeList::Entry entry = m_list->currentEntry();
    bool isConfirmed = false;
    const QString name =
        QInputDialog::getText(this, tr("Save Theme"), tr("Name"), QLineEdit::Normal,
                              entry.isSaved ? entry.title : QString(), &isConfirmed)
            .trimmed();
    if (!isConfirmed || !entry.theme)
        return;
    if (m_saved.contains(name)
        && ask(this, tr("Replace the saved theme '%1'?").arg(name),
               QMessageBox::Yes | QMessageBox::Cancel)
               != QMessageBox::Yes)
        return;
    if (!okOrComplain(this, m_saved.folder(),
                      m_saved.save(name, entry.theme->colours, m_typeface->typeface())))
        return;
    fillList();
    select(name, true);
}

void ThemeChooser::removeChoice()
{
    const QString name = m_list->currentEntry().title;
    if (ask(this, tr("Remove the saved theme '%1'? Projects that have it keep it.").arg(name),
            QMessageBox::Yes | QMessageBox::Cancel)
            != QMessageBox::Yes
        || !okOrComplain(this, m_saved.folder(), m_saved.remove(name)))
        return;
    fillList();
    selectThatOfProject();
}

void changeTheme(Sheet &sheet, QWidget *parent)
{
    const SharedScene scene = sheet.scene();
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("Theme"));
    auto *chooser = new ThemeChooser;
    chooser->showFor(scene->design());
    QObject::connect(chooser, &ThemeChooser::activated, &dialog, &QDialog::accept);
    columnOf({chooser, okCancelButtons(dialog)}, &dialog);
    if (dialog.exec() != QDialog::Accepted)
        return;
    sheet.propose(
        [chosen = chooser->chosenTheme()](const Scene &now, const Objects &) -> Result<Change> {
            if (!chosen)
                return chosen.failure();
            std::optional<ThemeChoice> theme = *chosen;
            // A theme whose fonts are all of the user's own making can still get other colours.
            if (theme && now.theme().macro && !typefaceOf(now.design()))
                theme->typeface.reset();
            return theme ? setTheme(now, *theme) : Change{};
        });
}

} // namespace edip
