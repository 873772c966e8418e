#include "preview/canvas/dialogs/TypefaceBox.h"

#include "widgets/Layouts.h"
#include "widgets/Messages.h"
#include "widgets/ToolWidgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QPushButton>

namespace edip {

TypefaceBox::TypefaceBox(QWidget *parent)
    : QWidget(parent)
    , m_typefaces(stockTypefaces())
    , m_list(named(new QComboBox, "themeTypeface", tr("Typeface")))
    , m_files(makePlainLabel("typefaceFiles"))
{
    for (const ThemeTypeface &each : m_typefaces)
        m_list->addItem(tr("%1 (built in)").arg(each.title));
    for (const ThemeTypeface &each : familiesOf(installedFonts())) {
        m_typefaces.push_back(each);
        m_list->addItem(each.title);
    }
    m_list->setMaxVisibleItems(24);
    m_list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);

    const auto button = [this](const QString &name, const QString &title, bool isForTitles) {
        auto *made = named(new QPushButton(title), name);
        made->setAutoDefault(false);
        connect(made, &QPushButton::clicked, this,
                [this, isForTitles] { chooseFile(isForTitles); });
        return made;
    };
    auto *title = new QLabel(tr("&Typeface"));
    title->setBuddy(m_list);
    columnOf({rowOf({title,
                     {m_list, 1},
                     button("typefaceFile", tr("Font &File…"), false),
                     button("boldFile", tr("File for T&itles…"), true)}),
              m_files},
             this)
        ->setContentsMargins({});
    connect(m_list, &QComboBox::currentIndexChanged, this, &TypefaceBox::showChoice);
    showChoice();
}

const ThemeTypeface &TypefaceBox::typeface() const
{
    return m_typefaces.at(m_list->currentIndex());
}

void TypefaceBox::setTypeface(const ThemeTypeface &typeface)
{
    const auto known = std::ranges::find_if(
        m_typefaces, [&typeface](const ThemeTypeface &each) { return each.hasFacesOf(typeface); });
    if (known != m_typefaces.end()) {
        m_list->setCurrentIndex(static_cast<int>(known - m_typefaces.begin()));
        return;
    }
    {
        const QSignalBlocker blocker(m_list);
        if (!std::exchange(m_hasOwnRow, true)) {
            m_typefaces.emplace(m_typefaces.begin());
            m_list->insertItem(0, {});
        }
        m_typefaces.front() = typeface;
        m_list->setItemText(0, typeface.title);
        m_list->setCurrentIndex(0);
    }
    showChoice();
}

void TypefaceBox::chooseFile(bool isForTitles)
{
    const QString path = QFileDialog::getOpenFileName(
        this, tr("Typeface"), {}, tr("Typefaces (*.ttf *.otf *.ttc *.TTF *.OTF *.TTC)"));
    if (path.isEmpty())
        return;
    const Result<ThemeTypeface> chosen = typefaceOfFile(path);
    if (okOrComplain(this, QFileInfo(path).path(), chosen))
        setTypeface(isForTitles
                        ? ThemeTypeface{typeface().title, typeface().regular, chosen->regular}
                        : *chosen);
}

void TypefaceBox::showChoice()
{
    const auto nameOfFace = [](const FontFace &face) {
        return face.name.isEmpty() ? QFileInfo(face.path).fileName() : face.name;
    };
    m_files->setText(tr("Texts: %1. Titles: %2.")
                         .arg(nameOfFace(typeface().regular), nameOfFace(typeface().bold)));
    emit changed();
}

} // namespace edip
