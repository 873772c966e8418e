#include "editor/assist/WinFontDialog.h"

#include "compiler/SingleLine.h"
#include "compiler/assets/ImportLog.h"
#include "compiler/assets/fonts/WinFont.h"
#include "insight/AssetPicture.h"
#include "language/Parser.h"
#include "widgets/Layouts.h"
#include "widgets/Messages.h"
#include "widgets/ToolWidgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QSpinBox>

namespace edip {

WinFontDialog::WinFontDialog(const QString &line, const Model &model, Symbols symbols,
                             QWidget *parent)
    : QDialog(parent)
    , m_model(model)
    , m_symbols(std::move(symbols))
    , m_familyBox(new QComboBox)
    , m_scriptBox(new QComboBox)
    , m_boldBox(new QCheckBox(tr("&Bold")))
    , m_italicBox(new QCheckBox(tr("&Italic")))
    , m_regionsBox(named(new QComboBox, "regions"))
    , m_heightBox(new QSpinBox)
    , m_preview(new QLabel)
    , m_summary(makeTextLabel("summary"))
{
    setWindowTitle(tr("Font from This Computer"));
    QStringList families;
    for (const InstalledFont &font : installedFonts())
        families.append(font.style == TypefaceStyle() ? font.fullName : font.family);
    families.removeDuplicates();
    families.sort(Qt::CaseInsensitive);
    m_familyBox->setEditable(true);
    m_familyBox->addItems(families);
    for (const WinFontScript &script : winFontScripts())
        m_scriptBox->addItem(QString("%1 (%2)").arg(script.name, script.codePage), script.number);
    m_scriptBox->addItem(tr("Unicode, with codes from %1").arg(32), -32);
    m_regionsBox->setEditable(true);
    m_regionsBox->addItems({"32-126", "32-255", "32 + 43-58", "32-90"});
    m_heightBox->setRange(4, model.maxFontHeight);
    read(line);
    layOut();

    for (QComboBox *box : {m_familyBox, m_scriptBox, m_regionsBox})
        connect(box, &QComboBox::currentTextChanged, this, &WinFontDialog::showPreview);
    for (QCheckBox *box : {m_boldBox, m_italicBox})
        connect(box, &QCheckBox::toggled, this, &WinFontDialog::showPreview);
    connect(m_heightBox, &QSpinBox::valueChanged, this, &WinFontDialog::showPreview);
    showPreview();
}

void WinFontDialog::read(const QString &line)
{
    const Statement statement = parseLine(line);
    const std::vector<Expression> &arguments = statement.arguments;
    const int numberEnd = arguments.empty() ? statement.nameRange.end
                          : statement.page
                              ? static_cast<int>(line.indexOf(']', statement.page->range.end)) + 1
                              : arguments[0].range.end;
    m_head = line.left(numberEnd) + (arguments.empty() ? ": 9" : "");
    m_tail = statement.error ? (statement.comment.isEmpty() ? "" : " ; " + statement.comment)
                             : line.mid(statement.range.end);

    const auto written = [&](const Expression &argument) {
        const QString text = line.mid(argument.range.start, argument.range.length());
        Symbols scratch = m_symbols;
        const bool isValid = !defineConstant("_=" + text, scratch) && scratch.numbers.find("_");
        return isValid ? Written{text, scratch.numbers.find("_")->value.value_or(0)} : Written();
    };
    constexpr std::size_t FewestArguments = 6;
    if (arguments.size() > 1)
        m_familyBox->setEditText(arguments[1].text);
    if (arguments.size() >= FewestArguments) {
        m_script = written(arguments[2]);
        m_style = written(arguments[3]);
        m_height = written(arguments.back());
        const int start = arguments[4].range.start;
        m_regionsBox->setEditText(
            line.mid(start, arguments[arguments.size() - 2].range.end - start));
    }
    if (m_scriptBox->findData(m_script.value) < 0)
        m_scriptBox->addItem(tr("Unicode, with codes from %1").arg(-m_script.value),
                             m_script.value);
    m_scriptBox->setCurrentIndex(m_scriptBox->findData(m_script.value));
    m_boldBox->setChecked((m_style.value & 1) != 0);
    m_italicBox->setChecked((m_style.value & 2) != 0);
    m_heightBox->setValue(m_height.value);
}

void WinFontDialog::layOut()
{
    m_preview->setAlignment(Qt::AlignTop);
    auto *form = new QFormLayout(this);
    form->addRow(tr("&Family"), m_familyBox);
    form->addRow(tr("Style"), rowOf({m_boldBox, {m_italicBox, 1}}));
    form->addRow(tr("&Height in pixels"), m_heightBox);
    form->addRow(tr("&Script"), m_scriptBox);
    form->addRow(tr("Character &codes"), m_regionsBox);
    form->addRow(scrollerAround(m_preview));
    form->addRow(m_summary);
    form->addRow(okCancelButtons(*this));
    resize(620, 560);
}

QString WinFontDialog::line() const
{
    const auto spelt = [](const Written &before, int value) {
        return before.value == value && !before.text.isEmpty() ? before.text
                                                               : QString::number(value);
    };
    return QStringList{m_head,
                       '"' + m_familyBox->currentText().remove('"') + '"',
                       spelt(m_script, m_scriptBox->currentData().toInt()),
                       spelt(m_style,
                             (m_boldBox->isChecked() ? 1 : 0) | (m_italicBox->isChecked() ? 2 : 0)),
                       m_regionsBox->currentText(),
                       spelt(m_height, m_heightBox->value())}
               .join(", ")
           + m_tail;
}

void WinFontDialog::showPreview()
{
    const QString path = "preview.kmc";
    DiskFileSystem files;
    files.setUnsavedText(path, m_model.name + '\n' + line());
    const CompileResult result = compile(path, files, {.predefined = m_symbols});
    QStringList notes;
    m_preview->clear();
    for (const auto &[key, asset] : result.assets) {
        if (!asset)
            continue;
        notes.append(assetSummary(result, key));
        m_preview->setPixmap(QPixmap::fromImage(drawOverview(asset->images)));
    }
    for (const Diagnostic &diagnostic : result.diagnostics) {
        if (diagnostic.severity != Severity::Note)
            notes.append(diagnostic.message);
    }
    m_summary->setText(notes.join('\n'));
}

} // namespace edip
