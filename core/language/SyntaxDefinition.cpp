#include "language/SyntaxDefinition.h"

#include "device/CommandTable.h"
#include "language/Directives.h"

#include <QStringList>

namespace edip {
namespace {

constexpr auto Template = R"xml(<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the command table of eDIP Studio by edip-reference. -->
<language name="eDIP Macros" section="Hardware" version="1" kateversion="5.0"
          extensions="*.kmc;*.KMC;*.kmi;*.KMI" mimetype="text/x-edip-source" license="GPLv3">
  <highlighting>
    <contexts>
      <context name="Line" attribute="Normal" lineEndContext="#stay">
        <RegExpr attribute="Comment" String=";.*"/>
        <RegExpr attribute="Keyword" firstNonSpace="true" insensitive="true"
                 String="(MODELS|KEYWORDS)\b(?!\s*[-+*/]?=)"/>
        <RegExpr attribute="Command" insensitive="true" String="#\s*(COMMANDS)"/>
        <RegExpr attribute="Error" String="#\w{0,2}"/>
        <RangeDetect attribute="String" char="&quot;" char1="&quot;"/>
        <RangeDetect attribute="String" char="'" char1="'"/>
        <RangeDetect attribute="String" char="{" char1="}"/>
        <Detect2Chars attribute="Normal" char="&lt;" char1="&lt;"/>
        <RangeDetect attribute="File" char="&lt;" char1="&gt;"/>
        <RegExpr attribute="Number" String="\$[0-9A-Fa-f]+|%[01]+|\d+"/>
        <DetectIdentifier/>
      </context>
    </contexts>
    <itemDatas>
      <itemData name="Normal" defStyleNum="dsNormal" spellChecking="false"/>
      <itemData name="Comment" defStyleNum="dsComment"/>
      <itemData name="Keyword" defStyleNum="dsKeyword" spellChecking="false"/>
      <itemData name="Command" defStyleNum="dsFunction" spellChecking="false"/>
      <itemData name="String" defStyleNum="dsString"/>
      <itemData name="File" defStyleNum="dsImport" spellChecking="false"/>
      <itemData name="Number" defStyleNum="dsDecVal" spellChecking="false"/>
      <itemData name="Error" defStyleNum="dsError" spellChecking="false"/>
    </itemDatas>
  </highlighting>
  <general>
    <comments><comment name="singleLine" start=";"/></comments>
  </general>
</language>
)xml";

QString alternatives(QStringList words)
{
    words.removeDuplicates();
    words.sort();
    return words.join('|');
}

} // namespace

QString kateSyntaxDefinition()
{
    QStringList keywords;
    for (const DirectiveSpec &spec : allDirectives()) {
        const QString german = QString(spec.keyword).replace("Macro", "Makro");
        keywords << spec.keyword << german << QString(german).replace("Menu", "Menue")
                 << QString(spec.keyword).replace("Menu", "Menue");
    }
    keywords.replaceInStrings("COM1", "COM\\d+");
    QStringList commands;
    QStringList models;
    for (const Model &model : allModels()) {
        models.append(model.name);
        for (const CommandSpec &spec : CommandTable::of(model).statements())
            keywords.append(QString::fromLatin1(spec.letters));
        for (const CommandSpec &spec : CommandTable::of(model).commands()) {
            if (spec.use != CommandUse::UploadOnly)
                commands.append(
                    QString::fromLatin1(spec.letters).replace('+', "\\+").replace('*', "\\*"));
        }
    }
    return QString(Template)
        .replace("MODELS", alternatives(models))
        .replace("KEYWORDS", alternatives(keywords))
        .replace("COMMANDS", alternatives(commands));
}

} // namespace edip
