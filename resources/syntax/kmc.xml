<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the command table of eDIP Studio by edip-reference. -->
<language name="eDIP Macros" section="Hardware" version="1" kateversion="5.0"
          extensions="*.kmc;*.KMC;*.kmi;*.KMI" mimetype="text/x-edip-source" license="GPLv3">
  <highlighting>
    <contexts>
      <context name="Line" attribute="Normal" lineEndContext="#stay">
        <RegExpr attribute="Comment" String=";.*"/>
        <RegExpr attribute="Keyword" firstNonSpace="true" insensitive="true"
                 String="(eDIP240-7|eDIPTFT32-A|eDIPTFT43-A|eDIPTFT70-A|AlphaThreshold|AnalogMacro|AnalogMakro|Animation|AutoScan|Banner|BindBargraph|BindEditBox|BindInstrument|BindSwitch|BitMacro|BitMakro|BlendColor|Border|BrownOutMacro|BrownOutMakro|Button|COM\d+|Caption|Characters|Chart|CheckBox|Choose|ClosePopup|CodeTable|ColourBy|Compress|Confirm|Destination|DisableIf|Dithering|DoGamma|DoRLE|DropDown|Edit|EnableIf|EndIf|Entry|ExportMacro|ExportMakro|ExportOverview|ExportWinFont|Font|HideIf|Include|Instrument|Lamp|LimitLine|List|LogFontWidth|Macro|MakeTransparent|Makro|MatrixMacro|MatrixMakro|MaxColorDepth|MaxSize|MenuMacro|MenuMakro|MenueMacro|MenueMakro|OnPress|Part|Path|Pattern|Picture|PictureBy|Place|Popup|PortMacro|PortMakro|PowerOnMacro|PowerOnMakro|ProcessMacro|ProcessMakro|RS485Adr|ReadOut|RemoveBorder|ResetMacro|ResetMakro|Screen|SetValue|Shaping|ShowIf|Simulation|StepValue|Stepper|String|SvgSize|SweepChart|TextBox|ToggleValue|TouchMacro|TouchMakro|USB|Unicode|Value|Verify|WatchdogMacro|WatchdogMakro|WinFont)\b(?!\s*[-+*/]?=)"/>
        <RegExpr attribute="Command" insensitive="true" String="#\s*(@|A-|A@|AA|AB|AC|AD|AE|AF|AG|AH|AI|AJ|AK|AL|AM|AN|AO|AP|AQ|AR|AS|AT|AU|AV|AW|AX|AY|AZ|A\*|A\+|BA|BB|BD|BE|BF|BL|BM|BN|BO|BR|BS|BU|BW|BX|BY|BZ|CA|CB|CC|CF|CI|CK|CL|CP|CR|CS|CT|CU|CW|DA|DC|DE|DF|DI|DL|DN|DO|DS|EA|EB|EC|ED|EE|EF|EG|EH|EL|EO|EP|ER|ES|ET|FA|FB|FC|FD|FE|FF|FG|FH|FI|FK|FM|FN|FP|FQ|FR|FS|FT|FU|FV|FW|FX|FY|FZ|GD|GM|GP|GR|GS|GV|GW|GX|GY|GZ|IA|ID|IF|IN|IP|IS|IW|IX|IY|IZ|KA|KB|KD|KE|KF|KH|KL|KM|KO|KP|KS|MA|MB|MC|MD|ME|MG|MJ|MK|ML|MM|MN|MP|MR|MS|MT|MU|MV|MW|MX|MZ|NA|ND|NF|NM|NN|NP|NS|NT|NW|NY|NZ|QI|QL|QM|QZ|RC|RE|RF|RI|RL|RM|RO|RR|RS|RT|SB|SI|SJ|ST|SV|TA|TC|TE|TI|TJ|TP|TQ|TR|TS|TV|TW|UB|UC|UH|UI|UL|UR|UT|UV|UW|UX|UZ|V@|VA|VB|VD|VE|VF|VG|VK|VM|VR|VS|VT|VW|VY|VZ|V\+|WC|WD|WF|WI|WL|WM|WN|WP|WT|WW|WX|WY|WZ|X|Y-|Y@|YA|YB|YD|YE|YH|YI|YL|YM|YN|YP|YQ|YR|YS|YT|YV|YW|YX|YZ|Y\+|ZB|ZC|ZF|ZJ|ZL|ZR|ZT|ZV|ZW|ZY|ZZ)"/>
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
