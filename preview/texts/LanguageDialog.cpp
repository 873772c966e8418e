#include "preview/texts/LanguageDialog.h"

#include "language/KnownLanguages.h"
#include "widgets/Messages.h"

#include <QComboBox>
#include <QCompleter>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>

namespace edip {
namespace {

/// Starts on the first of `likely` that the project lacks.
QComboBox *makeLanguageList(const QString &name, const std::vector<Language> &existing,
                            const QStringList &likely)
{
    auto *list = new QComboBox;
    list->setObjectName(name);
    list->setMaxVisibleItems(20);
    list->setEditable(true);
    list->setInsertPolicy(QComboBox::NoInsert);
    list->completer()->setCompletionMode(
        QCompleter::PopupCompletion); // Or "es" would be Esperanto.
    list->setToolTip(LanguageDialog::tr("Choose one, or type a name or a code such as pt-BR"));
    for (const KnownLanguage *language : allLanguages()) {
        const KnownLanguage &each = *language;
        if (std::ranges::count(existing, &each, &Language::known) == 0) {
            list->addItem(each.constant == each.ownName || each.ownName.isEmpty()
                              ? each.constant
                              : each.constant + " – " + each.ownName,
                          each.constant);
        }
    }
    const auto offered = std::ranges::find_if(
        likely, [list](const QString &each) { return list->findData(each) >= 0; });
    if (offered != likely.end())
        list->setCurrentIndex(list->findData(*offered));
    return list;
}

const KnownLanguage *languageChosenIn(const QComboBox *list)
{
    return list ? languageMeantBy(list->currentText().section(" – ", 0, 0)) : nullptr;
}

} // namespace

LanguageDialog::LanguageDialog(const std::vector<Language> &existing, QWidget *parent)
    : QDialog(parent)
{
    setWindowTitle(tr("Add Language"));
    auto *form = new QFormLayout(this);
    QStringList likely = {"English", "German", "French", "Spanish"};
    if (existing.front().constant.isEmpty()) {
        if (QLocale().language() == QLocale::German)
            likely.swapItemsAt(0, 1);
        m_first = makeLanguageList("firstLanguage", existing, likely);
        likely.removeOne(m_first->currentData().toString());
        form->addRow(tr("The texts so &far are in:"), m_first);
    }
    m_added = makeLanguageList("addedLanguage", existing, likely);
    form->addRow(tr("&New language:"), m_added);

    auto *explanation = new QLabel(tr("The labels move into a table of strings, and the language "
                                      "gets a page. A key or the host selects it with #MK."));
    explanation->setWordWrap(true);
    form->addRow(explanation);
    QDialogButtonBox *buttons = okCancelButtons(*this);
    form->addRow(buttons);
    m_added->setFocus();
    m_added->lineEdit()->selectAll();

    const auto check = [this, buttons, existing] {
        const KnownLanguage *added = languageChosenIn(m_added);
        buttons->button(QDialogButtonBox::Ok)
            ->setEnabled(added && added != first() && (first() || !m_first)
                         && std::ranges::count(existing, added, &Language::known) == 0);
    };
    for (const QComboBox *list : findChildren<QComboBox *>())
        connect(list, &QComboBox::currentTextChanged, this, check);
}

const KnownLanguage &LanguageDialog::added() const
{
    return *languageChosenIn(m_added);
}

const KnownLanguage *LanguageDialog::first() const
{
    return languageChosenIn(m_first);
}

} // namespace edip
