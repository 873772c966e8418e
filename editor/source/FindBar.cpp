#include "editor/source/FindBar.h"

#include "compiler/sources/StockLibrary.h"
#include "editor/source/EditorTabs.h"
#include "editor/source/SourceEditor.h"
#include "language/TextSearch.h"
#include "widgets/Layouts.h"
#include "widgets/ToolWidgets.h"

#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace edip {
namespace {

QLineEdit *makeField(const QString &name, const QString &purpose)
{
    auto *field = named(new QLineEdit, name, purpose);
    field->setPlaceholderText(purpose);
    return field;
}

QToolButton *makeButton(const QString &name, const QString &text, const QString &purpose)
{
    auto *button = named(new QToolButton, name, purpose);
    button->setText(text);
    button->setToolTip(purpose);
    button->setAutoRaise(true);
    return button;
}

} // namespace

FindBar::FindBar(EditorTabs &tabs, const BuildView &build)
    : m_tabs(tabs)
    , m_build(build)
    , m_pattern(makeField("findPattern", tr("Find")))
    , m_replacement(makeField("replacement", tr("Replace with")))
    , m_replaceRow(new QWidget)
    , m_matchesCase(makeButton("matchCase", "Aa", tr("Match letter case")))
    , m_matchesWords(makeButton("matchWords", tr("Word"), tr("Match whole words")))
    , m_isExpression(makeButton("regularExpression", ".*", tr("Regular expression")))
    , m_searchesProject(
          makeButton("inProject", tr("Project"), tr("Search all of the project's own files")))
    , m_outcome(named(new QLabel, "findOutcome"))
{
    layOut();
    for (QToolButton *option : {m_matchesCase, m_matchesWords, m_isExpression, m_searchesProject}) {
        option->setCheckable(true);
        connect(option, &QToolButton::toggled, this, &FindBar::search);
    }
    connect(m_pattern, &QLineEdit::textEdited, this, [this] {
        const TextPosition start = m_tabs.currentEditor()->selectionStart();
        m_tabs.currentEditor()->select(start, start);
        m_searchesProject->isChecked() ? void(search()) : findNext(Direction::Forwards);
    });
    hide();
}

void FindBar::layOut()
{
    const auto button = [this](const QString &name, const QString &text, const QString &purpose,
                               auto perform) {
        QToolButton *made = makeButton(name, text, purpose);
        connect(made, &QToolButton::clicked, this, perform);
        return made;
    };
    m_outcome->setTextFormat(Qt::PlainText);

    QBoxLayout *findRow = rowOf({{m_pattern, 1},
                                 m_outcome,
                                 m_matchesCase,
                                 m_matchesWords,
                                 m_isExpression,
                                 m_searchesProject});
    findRow->addWidget(
        button("previous", "↑", tr("Previous match"), [this] { findNext(Direction::Backwards); }));
    findRow->addWidget(
        button("next", "↓", tr("Next match"), [this] { findNext(Direction::Forwards); }));
    findRow->addWidget(button("listAll", tr("List"), tr("List all matches"), &FindBar::list));
    findRow->addWidget(button("close", "×", tr("Close"), &FindBar::hide));

    QToolButton *one =
        button("replaceOne", tr("Replace"), tr("Replace this match"), &FindBar::replaceOne);
    QToolButton *all =
        button("replaceAll", tr("Replace All"), tr("Replace all matches"), &FindBar::replaceAll);
    rowOf({{m_replacement, 1}, one, all}, m_replaceRow)->setContentsMargins({});

    QBoxLayout *layout = columnOf({findRow, m_replaceRow}, this);
    layout->setContentsMargins(4, 3, 4, 3);
    layout->setSpacing(2);
    setTabOrder(m_pattern, m_replacement);
}

void FindBar::open(Scope scope, bool replaces)
{
    const QString selected = m_tabs.currentEditor()->selectedText();
    if (!selected.isEmpty() && splitLines(selected).size() == 1)
        m_pattern->setText(selected);
    m_searchesProject->setChecked(scope == Scope::Project);
    m_replaceRow->setVisible(replaces);
    show();
    m_pattern->setFocus();
    m_pattern->selectAll();
    search();
}

void FindBar::keyPressEvent(QKeyEvent *event)
{
    const bool isReturn = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape) {
        hide();
        m_tabs.currentEditor()->setFocus();
    } else if (isReturn && m_replacement->hasFocus()) {
        replaceOne();
    } else if (isReturn) {
        if (m_searchesProject->isChecked())
            list();
        findNext(event->modifiers().testFlag(Qt::ShiftModifier) ? Direction::Backwards
                                                                : Direction::Forwards);
    } else {
        QWidget::keyPressEvent(event);
    }
}

/// From the current file on.
TextEdits FindBar::search()
{
    QStringList files = {m_build.fileOf(*m_tabs.currentEditor())};
    if (m_searchesProject->isChecked()) {
        const QStringList &all = m_build.result().sourceFiles;
        const qsizetype after = all.indexOf(files.front()) + 1;
        for (const QString &file : all.mid(after) + all.mid(0, after)) {
            if (!isStockFile(file) && !std::ranges::count(files, fileIdentity(file), fileIdentity))
                files.append(file);
        }
    }
    const SearchOptions options{m_pattern->text(), m_matchesCase->isChecked(),
                                m_matchesWords->isChecked(), m_isExpression->isChecked()};
    TextEdits matches;
    for (const QString &file : options.pattern.isEmpty() ? QStringList() : files) {
        const SourceEditor *editor = m_tabs.find(file);
        const Result<TextEdits> found =
            searchText(file, editor ? editor->text() : m_build.result().sourceTexts.value(file),
                       options, m_replacement->text());
        if (!found) {
            m_outcome->setText(found.message());
            return {};
        }
        matches.insert(matches.end(), found->begin(), found->end());
    }
    m_outcome->setText(options.pattern.isEmpty() ? QString() : tr("%1 found").arg(matches.size()));
    return matches;
}

void FindBar::findNext(Direction direction)
{
    TextEdits matches = search();
    if (matches.empty())
        return;
    const SourceEditor &current = *m_tabs.currentEditor();
    const QString file = m_build.fileOf(current);
    const bool isForwards = direction == Direction::Forwards;
    const TextPosition start = current.selectionStart();
    const bool passesStart = isForwards && current.hasSelectedText();
    std::rotate(matches.begin(),
                std::ranges::find_if(matches,
                                     [&](const TextEdit &match) {
                                         return match.file != file
                                                || (passesStart ? match.from > start
                                                                : match.from >= start);
                                     }),
                matches.end());
    const TextEdit &match = isForwards ? matches.front() : matches.back();
    const bool hadFocus = m_pattern->hasFocus();
    if (SourceEditor *editor = m_tabs.openFile(match.file))
        editor->select(match.from, match.to);
    if (hadFocus)
        m_pattern->setFocus();
}

void FindBar::list()
{
    std::vector<SourceLocation> places;
    for (const TextEdit &match : search())
        places.push_back({match.file, match.from.line, {match.from.column, match.to.column}});
    emit listed(m_pattern->text(), places);
}

void FindBar::replaceOne()
{
    SourceEditor &editor = *m_tabs.currentEditor();
    for (const TextEdit &match : search()) {
        if (editor.hasSelectedText() && match.from == editor.selectionStart()
            && match.file == m_build.fileOf(editor) && m_tabs.apply({match})) {
            const TextPosition end{match.from.line,
                                   match.from.column + static_cast<int>(match.text.size())};
            editor.select(end, end);
            break;
        }
    }
    findNext(Direction::Forwards);
}

void FindBar::replaceAll()
{
    const TextEdits matches = search();
    m_outcome->setText(m_tabs.apply(matches) ? tr("%1 replaced").arg(matches.size())
                                             : tr("The file is read-only"));
}

} // namespace edip
