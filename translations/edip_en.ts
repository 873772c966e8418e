<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>edip</name>
    <message numerus="yes">
        <source>%1, %n bytes</source>
        <translation>
            <numerusform>%1, %n byte</numerusform>
            <numerusform>%1, %n bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the picture runs %n pixels off the screen</source>
        <translation>
            <numerusform>the picture runs %n pixel off the screen</numerusform>
            <numerusform>the picture runs %n pixels off the screen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the text runs %n pixels off the screen</source>
        <translation>
            <numerusform>the text runs %n pixel off the screen</numerusform>
            <numerusform>the text runs %n pixels off the screen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the label needs %n pixels, but the key has %1</source>
        <translation>
            <numerusform>the label needs %n pixel, but the key has %1</numerusform>
            <numerusform>the label needs %n pixels, but the key has %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n arguments here; expected %2</source>
        <translation>
            <numerusform>%1 has %n argument here; expected %2</numerusform>
            <numerusform>%1 has %n arguments here; expected %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>expected %n codes, one for each character, but found %1</source>
        <translation>
            <numerusform>expected %n code, one for each character, but found %1</numerusform>
            <numerusform>expected %n codes, one for each character, but found %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the texts have %n further characters, but there are codes for %1; the rarest are %2</source>
        <translation>
            <numerusform>the texts have %n further character, but there are codes for %1; the rarest are %2</numerusform>
            <numerusform>the texts have %n further characters, but there are codes for %1; the rarest are %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bytes</source>
        <translation>
            <numerusform>%n byte</numerusform>
            <numerusform>%n bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pixels wider than its key, in line %1 of %2</source>
        <translation>
            <numerusform>%n pixel wider than its key, in line %1 of %2</numerusform>
            <numerusform>%n pixels wider than its key, in line %1 of %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pixels wider than its box, in line %1 of %2</source>
        <translation>
            <numerusform>%n pixel wider than its box, in line %1 of %2</numerusform>
            <numerusform>%n pixels wider than its box, in line %1 of %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>runs %n pixels off the screen, in line %1 of %2</source>
        <translation>
            <numerusform>runs %n pixel off the screen, in line %1 of %2</numerusform>
            <numerusform>runs %n pixels off the screen, in line %1 of %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n bytes)</source>
        <translation>
            <numerusform>%1 (%n byte)</numerusform>
            <numerusform>%1 (%n bytes)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pixels high, codes %1..%2</source>
        <translation>
            <numerusform>%n pixel high, codes %1..%2</numerusform>
            <numerusform>%n pixels high, codes %1..%2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>this row has %n pixels, but the glyph&apos;s first has %1</source>
        <translation>
            <numerusform>this row has %n pixel, but the glyph&apos;s first has %1</numerusform>
            <numerusform>this row has %n pixels, but the glyph&apos;s first has %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>glyph %1 has %n rows, but the first has %2</source>
        <translation>
            <numerusform>glyph %1 has %n row, but the first has %2</numerusform>
            <numerusform>glyph %1 has %n rows, but the first has %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 differs from byte %2 on; we store %n bytes, and the file has %3</source>
        <translation>
            <numerusform>%1 differs from byte %2 on; we store %n byte, and the file has %3</numerusform>
            <numerusform>%1 differs from byte %2 on; we store %n bytes, and the file has %3</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>reply in packets of %n bytes; time out after %1 ms</source>
        <translation>
            <numerusform>reply in packets of %n byte; time out after %1 ms</numerusform>
            <numerusform>reply in packets of %n bytes; time out after %1 ms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>write %n bytes at address %1</source>
        <translation>
            <numerusform>write %n byte at address %1</numerusform>
            <numerusform>write %n bytes at address %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the screen differs from %1 in %n pixels</source>
        <translation>
            <numerusform>the screen differs from %1 in %n pixel</numerusform>
            <numerusform>the screen differs from %1 in %n pixels</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the display differs in %n pixels; see %1</source>
        <translation>
            <numerusform>the display differs in %n pixel; see %1</numerusform>
            <numerusform>the display differs in %n pixels; see %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sent %n bytes</source>
        <translation>
            <numerusform>Sent %n byte</numerusform>
            <numerusform>Sent %n bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more files were kept, besides these</source>
        <translation>
            <numerusform>%n more file was kept, besides these</numerusform>
            <numerusform>%n more files were kept, besides these</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&apos;%1&apos; needs %n pixels, but the read-out has %2</source>
        <translation>
            <numerusform>&apos;%1&apos; needs %n pixel, but the read-out has %2</numerusform>
            <numerusform>&apos;%1&apos; needs %n pixels, but the read-out has %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the text is %n pixels high, but the read-out has %1</source>
        <translation>
            <numerusform>the text is %n pixel high, but the read-out has %1</numerusform>
            <numerusform>the text is %n pixels high, but the read-out has %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the text needs %n pixels, but the box has %1; &apos;TextBox:&apos; wraps it</source>
        <translation>
            <numerusform>the text needs %n pixel, but the box has %1; &apos;TextBox:&apos; wraps it</numerusform>
            <numerusform>the text needs %n pixels, but the box has %1; &apos;TextBox:&apos; wraps it</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the text needs %n pixels of height, but the box has %1</source>
        <translation>
            <numerusform>the text needs %n pixel of height, but the box has %1</numerusform>
            <numerusform>the text needs %n pixels of height, but the box has %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 pixels, about %n letters</source>
        <translation>
            <numerusform>%1 pixels, about %n letter</numerusform>
            <numerusform>%1 pixels, about %n letters</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n further codes are glyphs of shaped texts</source>
        <translation>
            <numerusform>%n further code is a glyph of shaped texts</numerusform>
            <numerusform>%n further codes are glyphs of shaped texts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n texts are taken unreviewed, such as &apos;%1&apos; with the state &apos;%2&apos;</source>
        <translation>
            <numerusform>%n text is taken unreviewed, such as &apos;%1&apos; with the state &apos;%2&apos;</numerusform>
            <numerusform>%n texts are taken unreviewed, such as &apos;%1&apos; with the state &apos;%2&apos;</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>edip::AssetPanel</name>
    <message numerus="yes">
        <source>%n bytes</source>
        <translation>
            <numerusform>%n byte</numerusform>
            <numerusform>%n bytes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>edip::CanvasPanel</name>
    <message numerus="yes">
        <source>Editing the part %1. A change shows in its %n placings.</source>
        <translation>
            <numerusform>Editing the part %1. A change shows in its %n placing.</numerusform>
            <numerusform>Editing the part %1. A change shows in its %n placings.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>edip::ProblemCount</name>
    <message numerus="yes">
        <source>%n errors</source>
        <translation>
            <numerusform>%n error</numerusform>
            <numerusform>%n errors</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warnings</source>
        <translation>
            <numerusform>%n warning</numerusform>
            <numerusform>%n warnings</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>edip::TextsFeature</name>
    <message numerus="yes">
        <source>… and %n more</source>
        <translation>
            <numerusform>… and %n more</numerusform>
            <numerusform>… and %n more</numerusform>
        </translation>
    </message>
</context>
</TS>
