<?xml version="1.0" encoding="UTF-8"?>
<!-- Enough C for exported headers, where KSyntaxHighlighting comes without definitions. -->
<language name="C Header" section="Sources" version="1" kateversion="5.0" priority="-10"
          extensions="*.h;*.hpp;*.c;*.cpp" license="GPLv3">
  <highlighting>
    <list name="keywords">
      <item>char</item><item>const</item><item>enum</item><item>extern</item><item>int</item>
      <item>long</item><item>short</item><item>signed</item><item>static</item><item>struct</item>
      <item>typedef</item><item>unsigned</item><item>void</item>
    </list>
    <contexts>
      <context name="Code" attribute="Normal" lineEndContext="#stay">
        <RegExpr attribute="Comment" String="//.*"/>
        <Detect2Chars attribute="Comment" context="Comment" char="/" char1="*"/>
        <RegExpr attribute="Preprocessor" firstNonSpace="true" String="#\s*\w+"/>
        <RegExpr attribute="String" String="&quot;(\\.|[^&quot;\\])*&quot;|'(\\.|[^'\\])*'"/>
        <keyword attribute="Keyword" String="keywords"/>
        <RegExpr attribute="Number" String="\d\w*"/>
        <DetectIdentifier/>
      </context>
      <context name="Comment" attribute="Comment" lineEndContext="#stay">
        <Detect2Chars attribute="Comment" context="#pop" char="*" char1="/"/>
      </context>
    </contexts>
    <itemDatas>
      <itemData name="Normal" defStyleNum="dsNormal"/>
      <itemData name="Comment" defStyleNum="dsComment"/>
      <itemData name="Preprocessor" defStyleNum="dsPreprocessor"/>
      <itemData name="Keyword" defStyleNum="dsKeyword"/>
      <itemData name="String" defStyleNum="dsString"/>
      <itemData name="Number" defStyleNum="dsDecVal"/>
    </itemDatas>
  </highlighting>
</language>
