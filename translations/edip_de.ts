<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en_GB">
<context>
    <name>edip</name>
    <message>
        <source>the picture has %1x%2 pixels; expected %3x%4</source>
        <translation>das Bild hat %1x%2 Pixel; erwartet: %3x%4</translation>
    </message>
    <message>
        <source>the picture is empty</source>
        <translation>das Bild ist leer</translation>
    </message>
    <message>
        <source>there are more than 256 frames</source>
        <translation>es sind mehr als 256 Einzelbilder</translation>
    </message>
    <message>
        <source>the frames take more than %1 MB</source>
        <translation>die Einzelbilder belegen mehr als %1 MB</translation>
    </message>
    <message>
        <source>expected an I16 file, or a dial and needles named like dial_???.png</source>
        <translation>erwartet: eine I16-Datei oder ein Zifferblatt und Zeiger mit Namen wie dial_???.png</translation>
    </message>
    <message>
        <source>expected 1, 4, 8 or 16</source>
        <translation>erwartet: 1, 4, 8 oder 16</translation>
    </message>
    <message>
        <source>%1 is not black and white; its dark pixels are set</source>
        <translation>%1 ist nicht schwarzweiß; die dunklen Pixel werden gesetzt</translation>
    </message>
    <message>
        <source>no fonts are installed on this computer</source>
        <translation>auf diesem Rechner sind keine Schriften installiert</translation>
    </message>
    <message>
        <source>the font &apos;%1&apos; is not installed; &apos;%2&apos; takes its place</source>
        <translation>die Schrift &apos;%1&apos; ist nicht installiert; stattdessen wird &apos;%2&apos; verwendet</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 aus %2</translation>
    </message>
    <message>
        <source>the script is %1; expected %2 or a negative number</source>
        <translation>der Zeichensatz ist %1; erwartet: %2 oder eine negative Zahl</translation>
    </message>
    <message>
        <source>a character would get the code %1; expected at most 255</source>
        <translation>ein Zeichen bekäme den Code %1; erwartet: höchstens 255</translation>
    </message>
    <message>
        <source>the script has none of these characters</source>
        <translation>der Zeichensatz enthält keines dieser Zeichen</translation>
    </message>
    <message>
        <source>the first letter is taken for the alignment, so this shows as &quot;%1&quot;; write &quot;C%2&quot;</source>
        <translation>der erste Buchstabe gilt als Ausrichtung, daher erscheint &quot;%1&quot;; schreiben Sie &quot;C%2&quot;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is %2, but the screen ends at %3</source>
        <translation>&apos;%1&apos; ist %2, aber der Bildschirm endet bei %3</translation>
    </message>
    <message>
        <source>%1 is not defined</source>
        <translation>%1 ist nicht definiert</translation>
    </message>
    <message>
        <source>%1 never ends, since %2 calls itself; the display could then be burnt again only with its DPOM pin low</source>
        <translation>%1 endet nie, da %2 sich selbst aufruft; das Display ließe sich dann nur noch mit dem Pin DPOM auf Low neu programmieren</translation>
    </message>
    <message>
        <source>this call can nest macros more than %1 deep</source>
        <translation>dieser Aufruf kann Makros tiefer als %1 Ebenen verschachteln</translation>
    </message>
    <message>
        <source>code %1</source>
        <translation>Code %1</translation>
    </message>
    <message>
        <source>on page %1, %2</source>
        <translation>auf Seite %1: %2</translation>
    </message>
    <message>
        <source>this is drawn in %1, which is not defined</source>
        <translation>hier wird mit %1 gezeichnet, doch die Definition fehlt</translation>
    </message>
    <message>
        <source>%1 has no glyph for %2</source>
        <translation>%1 hat keine Glyphe für %2</translation>
    </message>
    <message>
        <source>this key overlaps the one in line %1 of %2</source>
        <translation>diese Taste überlappt die Taste in Zeile %1 von %2</translation>
    </message>
    <message>
        <source>this is touch area %1, but the %2 has only %3</source>
        <translation>dies ist Touchbereich %1, aber das %2 hat nur %3</translation>
    </message>
    <message>
        <source>expected the letters of a command after &apos;#&apos;</source>
        <translation>erwartet: die Buchstaben eines Befehls nach &apos;#&apos;</translation>
    </message>
    <message>
        <source>the %1 has no command %2; it exists on %3</source>
        <translation>das %1 hat keinen Befehl %2; es gibt ihn auf %3</translation>
    </message>
    <message>
        <source>there is no command %1</source>
        <translation>es gibt keinen Befehl %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is missing; expected %2</source>
        <translation>&apos;%1&apos; fehlt; erwartet: %2</translation>
    </message>
    <message>
        <source>too many arguments; expected %1</source>
        <translation>zu viele Argumente; erwartet: %1</translation>
    </message>
    <message>
        <source>%1; the first character takes its place</source>
        <translation>%1; stattdessen wird das erste Zeichen verwendet</translation>
    </message>
    <message>
        <source>these are %1 values; expected at most %2</source>
        <translation>dies sind %1 Werte; erwartet: höchstens %2</translation>
    </message>
    <message>
        <source>expected exactly the bytes of one picture</source>
        <translation>erwartet: genau die Bytes eines Bildes</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is %2; expected %3</source>
        <translation>&apos;%1&apos; ist %2; erwartet: %3</translation>
    </message>
    <message>
        <source>%1 belongs only in upload files</source>
        <translation>%1 gehört nur in Upload-Dateien</translation>
    </message>
    <message>
        <source>expected the display&apos;s name first, as in: %1</source>
        <translation>erwartet: zuerst der Name des Displays, etwa: %1</translation>
    </message>
    <message>
        <source>the includes add up to more than %1 lines</source>
        <translation>die Include-Dateien ergeben zusammen mehr als %1 Zeilen</translation>
    </message>
    <message>
        <source>the project is for the %1 already</source>
        <translation>das Projekt ist bereits für das %1 bestimmt</translation>
    </message>
    <message>
        <source>the title must not hold control characters</source>
        <translation>der Titel darf keine Steuerzeichen enthalten</translation>
    </message>
    <message>
        <source>expected a line such as &apos;CodeTable: 1&apos; before this</source>
        <translation>erwartet: davor eine Zeile wie &apos;CodeTable: 1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; includes itself, directly or through others</source>
        <translation>&apos;%1&apos; bindet sich selbst ein, direkt oder über andere Dateien</translation>
    </message>
    <message>
        <source>includes nest more than %1 deep</source>
        <translation>Include-Dateien sind tiefer als %1 Ebenen verschachtelt</translation>
    </message>
    <message>
        <source>expected the name of a C type</source>
        <translation>erwartet: der Name eines C-Typs</translation>
    </message>
    <message>
        <source>how the display stores the second picture of a key is unconfirmed; check the pressed look on the display</source>
        <translation>wie das Display das zweite Bild einer Taste speichert, ist unbestätigt; prüfen Sie die gedrückte Taste am Display</translation>
    </message>
    <message>
        <source>calibration could not confirm how pages are stored, as for %1; check the result on the display</source>
        <translation>die Kalibrierung konnte nicht bestätigen, wie Seiten gespeichert werden, etwa für %1; prüfen Sie das Ergebnis am Display</translation>
    </message>
    <message>
        <source>this build rests on unconfirmed flash directories, first for %1; check the result on the display</source>
        <translation>diese Übersetzung beruht auf unbestätigten Flash-Verzeichnissen, zuerst für %1; prüfen Sie das Ergebnis am Display</translation>
    </message>
    <message>
        <source>the project needs %1 bytes, so it fits only a display with more than the usual %2</source>
        <translation>das Projekt braucht %1 Bytes und passt daher nur in ein Display mit mehr als den üblichen %2</translation>
    </message>
    <message>
        <source>it will be stored differently when built again</source>
        <translation>wird beim erneuten Übersetzen anders gespeichert</translation>
    </message>
    <message>
        <source>it holds bytes that source cannot express, which are left out</source>
        <translation>enthält Bytes, die sich im Quelltext nicht ausdrücken lassen und daher entfallen</translation>
    </message>
    <message>
        <source>%1 is there already; choose an empty folder</source>
        <translation>%1 ist bereits vorhanden; wählen Sie einen leeren Ordner</translation>
    </message>
    <message>
        <source>there is no warning &apos;%1&apos;</source>
        <translation>es gibt keine Warnung &apos;%1&apos;</translation>
    </message>
    <message>
        <source>included from %1</source>
        <translation>eingebunden von %1</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>character codes</source>
        <translation>Zeichencodes</translation>
    </message>
    <message>
        <source>a string in quotation marks</source>
        <translation>ein String in Anführungszeichen</translation>
    </message>
    <message>
        <source>a name in angle brackets</source>
        <translation>ein Name in spitzen Klammern</translation>
    </message>
    <message>
        <source>this character code</source>
        <translation>dieser Zeichencode</translation>
    </message>
    <message>
        <source>a font holds at most %1 characters</source>
        <translation>eine Schrift enthält höchstens %1 Zeichen</translation>
    </message>
    <message>
        <source>the page</source>
        <translation>die Seite</translation>
    </message>
    <message>
        <source>%1 has no pages on the %2</source>
        <translation>%1 hat auf dem %2 keine Seiten</translation>
    </message>
    <message>
        <source>the %1 has no &apos;%2&apos;; it exists on %3</source>
        <translation>das %1 kennt &apos;%2&apos; nicht; das gibt es auf %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is taken to mean &apos;%2&apos;</source>
        <translation>&apos;%1&apos; wird als &apos;%2&apos; verstanden</translation>
    </message>
    <message>
        <source>expected &apos;#&apos; before the command %1</source>
        <translation>erwartet: &apos;#&apos; vor dem Befehl %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no keyword; expected a keyword, a command or &apos;=&apos; after a constant</source>
        <translation>&apos;%1&apos; ist kein Schlüsselwort; erwartet: ein Schlüsselwort, ein Befehl oder &apos;=&apos; nach einer Konstante</translation>
    </message>
    <message>
        <source>there is no keyword &apos;%1&apos;</source>
        <translation>es gibt kein Schlüsselwort &apos;%1&apos;</translation>
    </message>
    <message>
        <source>expected %1, as in %2</source>
        <translation>erwartet: %1, wie in %2</translation>
    </message>
    <message>
        <source>this argument has no place in %1</source>
        <translation>dieses Argument ist in %1 nicht vorgesehen</translation>
    </message>
    <message>
        <source>expected a number, found a file name</source>
        <translation>erwartet: eine Zahl; gefunden: ein Dateiname</translation>
    </message>
    <message>
        <source>%1 is %2; expected %3..%4</source>
        <translation>%1 ist %2; erwartet: %3..%4</translation>
    </message>
    <message>
        <source>the result does not fit 32 bits</source>
        <translation>das Ergebnis passt nicht in 32 Bit</translation>
    </message>
    <message>
        <source>expected a number, found a string of %1 characters</source>
        <translation>erwartet: eine Zahl; gefunden: ein String mit %1 Zeichen</translation>
    </message>
    <message>
        <source>the constant &apos;%1&apos; is not defined</source>
        <translation>die Konstante &apos;%1&apos; ist nicht definiert</translation>
    </message>
    <message>
        <source>%1; the string constant is written !%2!</source>
        <translation>%1; die String-Konstante wird !%2! geschrieben</translation>
    </message>
    <message>
        <source>this replaces the value that -D gave &apos;%1&apos;</source>
        <translation>dies ersetzt den mit -D gesetzten Wert von &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the shift</source>
        <translation>die Schiebeweite</translation>
    </message>
    <message>
        <source>division by zero</source>
        <translation>Division durch null</translation>
    </message>
    <message>
        <source>this byte</source>
        <translation>dieses Byte</translation>
    </message>
    <message>
        <source>the text exceeds %1 bytes</source>
        <translation>der Text ist länger als %1 Bytes</translation>
    </message>
    <message>
        <source>the string constant &apos;%1&apos; is not defined</source>
        <translation>die String-Konstante &apos;%1&apos; ist nicht definiert</translation>
    </message>
    <message>
        <source>this expands to more than %1 commands</source>
        <translation>dies ergibt mehr als %1 Befehle</translation>
    </message>
    <message>
        <source>the calls loop, or nest more than %1 deep, at %2</source>
        <translation>die Aufrufe bilden bei %2 eine Schleife oder sind tiefer als %1 Ebenen verschachtelt</translation>
    </message>
    <message>
        <source>there is no command in these lines</source>
        <translation>diese Zeilen enthalten keinen Befehl</translation>
    </message>
    <message>
        <source>this line is in no macro</source>
        <translation>diese Zeile steht in keinem Makro</translation>
    </message>
    <message>
        <source>cannot find the file &apos;%1&apos;</source>
        <translation>die Datei &apos;%1&apos; wurde nicht gefunden</translation>
    </message>
    <message>
        <source>the tangent of a right angle has no value</source>
        <translation>der Tangens eines rechten Winkels ist nicht definiert</translation>
    </message>
    <message>
        <source>%1 is not defined before this line</source>
        <translation>%1 ist vor dieser Zeile nicht definiert</translation>
    </message>
    <message>
        <source>expected %1..%2</source>
        <translation>erwartet: %1..%2</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>mindestens %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>there is no function &apos;%1&apos;</source>
        <translation>es gibt keine Funktion &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the number of digits</source>
        <translation>die Stellenzahl</translation>
    </message>
    <message>
        <source>the output would overwrite this source file</source>
        <translation>die Ausgabe würde diese Quelldatei überschreiben</translation>
    </message>
    <message>
        <source>%1 is defined again, which replaces the one in line %2 of %3</source>
        <translation>%1 wird erneut definiert; das ersetzt die Definition in Zeile %2 von %3</translation>
    </message>
    <message>
        <source>this command is outside any macro; expected a line such as &apos;Macro: 1&apos; or &apos;PowerOnMacro:&apos; before it</source>
        <translation>dieser Befehl steht in keinem Makro; erwartet: davor eine Zeile wie &apos;Macro: 1&apos; oder &apos;PowerOnMacro:&apos;</translation>
    </message>
    <message>
        <source>the project has grown past %1 MB</source>
        <translation>das Projekt ist auf über %1 MB angewachsen</translation>
    </message>
    <message>
        <source>this is no picture or font for the %1</source>
        <translation>dies ist weder ein Bild noch eine Schrift für das %1</translation>
    </message>
    <message>
        <source>all numbers up to %1 are taken</source>
        <translation>alle Nummern bis %1 sind vergeben</translation>
    </message>
    <message>
        <source>the project names no display yet</source>
        <translation>das Projekt nennt noch kein Display</translation>
    </message>
    <message>
        <source>source cannot name a file with &apos;&gt;&apos;, &apos;?&apos; or a backslash; rename it</source>
        <translation>Dateinamen mit &apos;&gt;&apos;, &apos;?&apos; oder Backslash sind im Quelltext nicht möglich; benennen Sie die Datei um</translation>
    </message>
    <message>
        <source>string constant</source>
        <translation>String-Konstante</translation>
    </message>
    <message>
        <source>function</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>stock library</source>
        <translation>Standardbibliothek</translation>
    </message>
    <message>
        <source>there is no constant at the cursor</source>
        <translation>am Cursor steht keine Konstante</translation>
    </message>
    <message>
        <source>mend the project&apos;s errors first; they may hide uses</source>
        <translation>beheben Sie zuerst die Fehler im Projekt; sie können Verwendungen verdecken</translation>
    </message>
    <message>
        <source>a name has only letters, digits and &apos;_&apos;, and no digit first</source>
        <translation>ein Name besteht nur aus Buchstaben, Ziffern und &apos;_&apos; und beginnt nicht mit einer Ziffer</translation>
    </message>
    <message>
        <source>there is a constant &apos;%1&apos; already</source>
        <translation>es gibt bereits eine Konstante &apos;%1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs to the stock library</source>
        <translation>&apos;%1&apos; gehört zur Standardbibliothek</translation>
    </message>
    <message>
        <source>stopping after %1 errors</source>
        <translation>Abbruch nach %1 Fehlern</translation>
    </message>
    <message>
        <source>Memory overview:</source>
        <translation>Speicherübersicht:</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>source %1</source>
        <translation>Quelltext %1</translation>
    </message>
    <message>
        <source>%1, correct</source>
        <translation>%1, korrekt</translation>
    </message>
    <message>
        <source>%1, WRONG: the bytes give %2</source>
        <translation>%1, FALSCH: die Bytes ergeben %2</translation>
    </message>
    <message>
        <source>Model: %1</source>
        <translation>Modell: %1</translation>
    </message>
    <message>
        <source>Title: %1</source>
        <translation>Titel: %1</translation>
    </message>
    <message>
        <source>CRC in the memory image: %1</source>
        <translation>CRC im Speicherabbild: %1</translation>
    </message>
    <message>
        <source>CRC at the start of the file: %1</source>
        <translation>CRC am Dateianfang: %1</translation>
    </message>
    <message>
        <source>the checksum at the start of the file is wrong</source>
        <translation>die Prüfsumme am Dateianfang ist falsch</translation>
    </message>
    <message>
        <source>Contents:</source>
        <translation>Inhalt:</translation>
    </message>
    <message>
        <source>expected a command such as #DL</source>
        <translation>erwartet: ein Befehl wie #DL</translation>
    </message>
    <message>
        <source>expected NAME=VALUE</source>
        <translation>erwartet: NAME=VALUE</translation>
    </message>
    <message>
        <source>a source file may have at most %1 MB</source>
        <translation>eine Quelldatei darf höchstens %1 MB groß sein</translation>
    </message>
    <message>
        <source>this is not a text file</source>
        <translation>dies ist keine Textdatei</translation>
    </message>
    <message>
        <source>a source file may have at most %1 lines</source>
        <translation>eine Quelldatei darf höchstens %1 Zeilen haben</translation>
    </message>
    <message>
        <source>%1 (a stand-in from the stock library)</source>
        <translation>%1 (Ersatz aus der Standardbibliothek)</translation>
    </message>
    <message>
        <source>%1; did you mean &apos;%2&apos;?</source>
        <translation>%1; meinten Sie &apos;%2&apos;?</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not one of %2</source>
        <translation>&apos;%1&apos; ist keines der Modelle %2</translation>
    </message>
    <message>
        <source>%1 is locked: %2</source>
        <translation>%1 ist gesperrt: %2</translation>
    </message>
    <message>
        <source>a line would have to go into a stock file, or one that is included more than once</source>
        <translation>eine Zeile müsste in eine Datei der Standardbibliothek oder in eine mehrfach eingebundene Datei eingefügt werden</translation>
    </message>
    <message>
        <source>all key codes are taken</source>
        <translation>alle Tastencodes sind vergeben</translation>
    </message>
    <message>
        <source>all radio groups are taken</source>
        <translation>alle Radiogruppen sind vergeben</translation>
    </message>
    <message>
        <source>all menu codes are taken</source>
        <translation>alle Menücodes sind vergeben</translation>
    </message>
    <message>
        <source>a screen has room for only %1 of this kind</source>
        <translation>ein Bildschirm hat nur Platz für %1 Objekte dieser Art</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Start angle</source>
        <translation>Startwinkel</translation>
    </message>
    <message>
        <source>End angle</source>
        <translation>Endwinkel</translation>
    </message>
    <message>
        <source>First value</source>
        <translation>Anfangswert</translation>
    </message>
    <message>
        <source>Last value</source>
        <translation>Endwert</translation>
    </message>
    <message>
        <source>Divisions</source>
        <translation>Teilungen</translation>
    </message>
    <message>
        <source>Subdivisions</source>
        <translation>Unterteilungen</translation>
    </message>
    <message>
        <source>Text height</source>
        <translation>Texthöhe</translation>
    </message>
    <message>
        <source>Needle length in %</source>
        <translation>Zeigerlänge in %</translation>
    </message>
    <message>
        <source>Needle width</source>
        <translation>Zeigerbreite</translation>
    </message>
    <message>
        <source>Needle positions</source>
        <translation>Zeigerstellungen</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Ecken</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>Zifferblatt</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skala</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Needle</source>
        <translation>Zeiger</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Beschriftungen</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Aufschrift</translation>
    </message>
    <message>
        <source>this instrument was made by another program, and holds no design that could be changed here</source>
        <translation>dieses Instrument stammt aus einem anderen Programm und enthält keinen Entwurf, der sich hier ändern ließe</translation>
    </message>
    <message>
        <source>this instrument was made by a newer eDIP Studio</source>
        <translation>dieses Instrument stammt aus einer neueren Version von eDIP Studio</translation>
    </message>
    <message>
        <source>the instrument&apos;s design is damaged at &apos;%1&apos;</source>
        <translation>der Entwurf des Instruments ist bei &apos;%1&apos; beschädigt</translation>
    </message>
    <message>
        <source>the end angle must lie 1 to 360 degrees after the start angle</source>
        <translation>der Endwinkel muss 1 bis 360 Grad nach dem Startwinkel liegen</translation>
    </message>
    <message>
        <source>a screen has only one keyboard</source>
        <translation>ein Bildschirm hat nur eine Tastatur</translation>
    </message>
    <message>
        <source>Radio group</source>
        <translation>Radiogruppe</translation>
    </message>
    <message>
        <source>Bitmap button</source>
        <translation>Bildtaste</translation>
    </message>
    <message>
        <source>Keyboard, QWERTY</source>
        <translation>Tastatur, QWERTY</translation>
    </message>
    <message>
        <source>Keyboard, QWERTZ</source>
        <translation>Tastatur, QWERTZ</translation>
    </message>
    <message>
        <source>Keyboard, numeric</source>
        <translation>Tastatur, numerisch</translation>
    </message>
    <message>
        <source>the %1 has no such object</source>
        <translation>das %1 hat kein solches Objekt</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Taste</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Schalter</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>Bargraph</source>
        <translation>Bargraph</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>Edit box</source>
        <translation>Eingabefeld</translation>
    </message>
    <message>
        <source>Keyboard</source>
        <translation>Tastatur</translation>
    </message>
    <message>
        <source>Drawing area</source>
        <translation>Zeichenbereich</translation>
    </message>
    <message>
        <source>Free area</source>
        <translation>Freier Bereich</translation>
    </message>
    <message>
        <source>Text box</source>
        <translation>Textfeld</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Filled area</source>
        <translation>Gefüllte Fläche</translation>
    </message>
    <message>
        <source>Border</source>
        <translation>Rahmen</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Animation</source>
        <translation>Animation</translation>
    </message>
    <message>
        <source>the text is locked: %1</source>
        <translation>der Text ist gesperrt: %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not simply assigned in one of the project&apos;s files</source>
        <translation>für &apos;%1&apos; gibt es in den Dateien des Projekts keine einfache Zuweisung</translation>
    </message>
    <message>
        <source>the copied objects are for another display</source>
        <translation>die kopierten Objekte sind für ein anderes Display bestimmt</translation>
    </message>
    <message>
        <source>This touch area still reacts under the screen of %1</source>
        <translation>Dieser Touchbereich reagiert noch unter dem Bildschirm, den %1 zeichnet</translation>
    </message>
    <message>
        <source>after %1 s</source>
        <translation>nach %1 s</translation>
    </message>
    <message>
        <source>Dead end: no touch leaves the screen of %1</source>
        <translation>Sackgasse: Keine Berührung führt aus dem Bildschirm heraus, den %1 zeichnet</translation>
    </message>
    <message>
        <source>No press has run %1</source>
        <translation>%1 wurde durch keine Berührung ausgeführt</translation>
    </message>
    <message>
        <source>no command runs %1</source>
        <translation>%1 lässt sich mit keinem Befehl ausführen</translation>
    </message>
    <message>
        <source>%1 is in a stock file, or one that is included more than once</source>
        <translation>%1 steht in einer Datei der Standardbibliothek oder in einer mehrfach eingebundenen Datei</translation>
    </message>
    <message>
        <source>its line is in the stock library</source>
        <translation>die zugehörige Zeile steht in der Standardbibliothek</translation>
    </message>
    <message>
        <source>its line is included more than once</source>
        <translation>die zugehörige Zeile wird mehrfach eingebunden</translation>
    </message>
    <message>
        <source>its line changes a constant with %1</source>
        <translation>die zugehörige Zeile ändert mit %1 eine Konstante</translation>
    </message>
    <message>
        <source>its line draws a random number</source>
        <translation>die zugehörige Zeile erzeugt eine Zufallszahl</translation>
    </message>
    <message>
        <source>expected a number, got the byte %1</source>
        <translation>Zahl erwartet, Byte %1 erhalten</translation>
    </message>
    <message>
        <source>the text has no end after %1 bytes</source>
        <translation>der Text ist nach %1 Bytes noch nicht zu Ende</translation>
    </message>
    <message>
        <source>the data is not a G16 picture</source>
        <translation>die Daten sind kein G16-Bild</translation>
    </message>
    <message>
        <source>unknown action %1</source>
        <translation>unbekannte Aktion %1</translation>
    </message>
    <message>
        <source>the %1 has no command %2</source>
        <translation>das %1 kennt keinen Befehl %2</translation>
    </message>
    <message>
        <source>the power-on macro</source>
        <translation>Einschaltmakro</translation>
    </message>
    <message>
        <source>the reset macro</source>
        <translation>Resetmakro</translation>
    </message>
    <message>
        <source>the watchdog macro</source>
        <translation>Watchdog-Makro</translation>
    </message>
    <message>
        <source>the brown-out macro</source>
        <translation>Brown-out-Makro</translation>
    </message>
    <message>
        <source>string %1</source>
        <translation>String %1</translation>
    </message>
    <message>
        <source>font %1</source>
        <translation>Schrift %1</translation>
    </message>
    <message>
        <source>pattern %1</source>
        <translation>Muster %1</translation>
    </message>
    <message>
        <source>border %1</source>
        <translation>Rahmen %1</translation>
    </message>
    <message>
        <source>button %1</source>
        <translation>Tastenbild %1</translation>
    </message>
    <message>
        <source>picture %1</source>
        <translation>Bild %1</translation>
    </message>
    <message>
        <source>animation %1</source>
        <translation>Animation %1</translation>
    </message>
    <message>
        <source>instrument %1</source>
        <translation>Instrument %1</translation>
    </message>
    <message>
        <source>macro %1</source>
        <translation>Makro %1</translation>
    </message>
    <message>
        <source>touch macro %1</source>
        <translation>Touchmakro %1</translation>
    </message>
    <message>
        <source>menu macro %1</source>
        <translation>Menümakro %1</translation>
    </message>
    <message>
        <source>port macro %1</source>
        <translation>Portmakro %1</translation>
    </message>
    <message>
        <source>bit macro %1</source>
        <translation>Bitmakro %1</translation>
    </message>
    <message>
        <source>matrix macro %1</source>
        <translation>Matrixmakro %1</translation>
    </message>
    <message>
        <source>analogue macro %1</source>
        <translation>Analogmakro %1</translation>
    </message>
    <message>
        <source>process macro %1</source>
        <translation>Prozessmakro %1</translation>
    </message>
    <message>
        <source>%1 on page %2</source>
        <translation>%1 auf Seite %2</translation>
    </message>
    <message>
        <source>free area released at %1, %2</source>
        <translation>freier Bereich bei %1, %2 losgelassen</translation>
    </message>
    <message>
        <source>free area touched at %1, %2</source>
        <translation>freier Bereich bei %1, %2 berührt</translation>
    </message>
    <message>
        <source>free area dragged to %1, %2</source>
        <translation>im freien Bereich nach %1, %2 gezogen</translation>
    </message>
    <message>
        <source>%1x%2 pixels, %3 bytes stored with checksum %4</source>
        <translation>%1x%2 Pixel, %3 Bytes gespeichert, Prüfsumme %4</translation>
    </message>
    <message>
        <source>key %1</source>
        <translation>Taste %1</translation>
    </message>
    <message>
        <source>keyboard key %1</source>
        <translation>Tastaturtaste %1</translation>
    </message>
    <message>
        <source>matrix key %1</source>
        <translation>Matrixtaste %1</translation>
    </message>
    <message>
        <source>menu item %1</source>
        <translation>Menüeintrag %1</translation>
    </message>
    <message>
        <source>a menu wants to be opened</source>
        <translation>ein Menü soll geöffnet werden</translation>
    </message>
    <message>
        <source>the inputs have changed to %1</source>
        <translation>die Eingänge haben auf %1 gewechselt</translation>
    </message>
    <message>
        <source>bargraph %1 is at %2</source>
        <translation>Bargraph %1 steht auf %2</translation>
    </message>
    <message>
        <source>instrument %1 is at %2</source>
        <translation>Instrument %1 steht auf %2</translation>
    </message>
    <message>
        <source>switch %1 is %2</source>
        <translation>Schalter %1 steht auf %2</translation>
    </message>
    <message>
        <source>input %1 is %2</source>
        <translation>Eingang %1 ist %2</translation>
    </message>
    <message>
        <source>analogue input %1 has %2 mV</source>
        <translation>an Analogeingang %1 liegen %2 mV an</translation>
    </message>
    <message>
        <source>analogue input %1 reads %2</source>
        <translation>Analogeingang %1 zeigt %2</translation>
    </message>
    <message>
        <source>edit box %1 holds %2</source>
        <translation>Eingabefeld %1 enthält %2</translation>
    </message>
    <message>
        <source>title %1</source>
        <translation>Titel %1</translation>
    </message>
    <message>
        <source>version %1</source>
        <translation>Version %1</translation>
    </message>
    <message>
        <source>hardcopy</source>
        <translation>Hardcopy</translation>
    </message>
    <message>
        <source>the project&apos;s own bytes</source>
        <translation>projekteigene Bytes</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>Terminal</translation>
    </message>
    <message>
        <source>counted from 1</source>
        <translation>ab 1 gezählt</translation>
    </message>
    <message>
        <source>Set the terminal&apos;s colours</source>
        <translation>Farben des Terminals festlegen</translation>
    </message>
    <message>
        <source>Set the terminal&apos;s font and confine it to a window</source>
        <translation>Schrift des Terminals festlegen und es auf ein Fenster begrenzen</translation>
    </message>
    <message>
        <source>1 is 8x8, 2 is 8x16</source>
        <translation>1 ist 8x8, 2 ist 8x16</translation>
    </message>
    <message>
        <source>width in characters</source>
        <translation>Breite in Zeichen</translation>
    </message>
    <message>
        <source>height in characters</source>
        <translation>Höhe in Zeichen</translation>
    </message>
    <message>
        <source>Move the cursor</source>
        <translation>Cursor versetzen</translation>
    </message>
    <message>
        <source>Show or hide the flashing cursor</source>
        <translation>Blinkenden Cursor ein- oder ausblenden</translation>
    </message>
    <message>
        <source>Remember where the cursor is</source>
        <translation>Cursorposition merken</translation>
    </message>
    <message>
        <source>Move the cursor back to the remembered place</source>
        <translation>Cursor an die gemerkte Position zurücksetzen</translation>
    </message>
    <message>
        <source>Switch the terminal off, so that it ignores text</source>
        <translation>Terminal ausschalten, sodass es Text ignoriert</translation>
    </message>
    <message>
        <source>Switch the terminal on</source>
        <translation>Terminal einschalten</translation>
    </message>
    <message>
        <source>Write text to the terminal</source>
        <translation>Text ins Terminal schreiben</translation>
    </message>
    <message>
        <source>may hold CR, LF and FF</source>
        <translation>darf CR, LF und FF enthalten</translation>
    </message>
    <message>
        <source>Write the firmware version to the terminal</source>
        <translation>Firmware-Version ins Terminal schreiben</translation>
    </message>
    <message>
        <source>Write the project&apos;s title to the terminal</source>
        <translation>Projekttitel ins Terminal schreiben</translation>
    </message>
    <message>
        <source>Write the interface settings to the terminal</source>
        <translation>Einstellungen der Schnittstelle ins Terminal schreiben</translation>
    </message>
    <message>
        <source>Clear the terminal and write version, title and checksum to it</source>
        <translation>Terminal löschen und Version, Titel und Prüfsumme hineinschreiben</translation>
    </message>
    <message>
        <source>Whole display</source>
        <translation>Ganzes Display</translation>
    </message>
    <message>
        <source>Set the colours for filling and clearing</source>
        <translation>Farben zum Füllen und Löschen festlegen</translation>
    </message>
    <message>
        <source>Change one colour of the palette</source>
        <translation>Eine Farbe der Palette ändern</translation>
    </message>
    <message>
        <source>palette entry</source>
        <translation>Paletteneintrag</translation>
    </message>
    <message>
        <source>the upper 5 bits count</source>
        <translation>die oberen 5 Bits zählen</translation>
    </message>
    <message>
        <source>the upper 6 bits count</source>
        <translation>die oberen 6 Bits zählen</translation>
    </message>
    <message>
        <source>Clear the display</source>
        <translation>Display löschen</translation>
    </message>
    <message>
        <source>Fill the display</source>
        <translation>Display füllen</translation>
    </message>
    <message>
        <source>Fill the display with a colour</source>
        <translation>Display mit einer Farbe füllen</translation>
    </message>
    <message>
        <source>fill colour</source>
        <translation>Füllfarbe</translation>
    </message>
    <message>
        <source>Invert the display</source>
        <translation>Display invertieren</translation>
    </message>
    <message>
        <source>Blank the display; drawing goes on unseen</source>
        <translation>Displayinhalt ausblenden; gezeichnet wird unsichtbar weiter</translation>
    </message>
    <message>
        <source>Stop blanking the display</source>
        <translation>Displayinhalt wieder einblenden</translation>
    </message>
    <message>
        <source>Show the clipboard; drawing goes on unseen</source>
        <translation>Clipboard anzeigen; gezeichnet wird unsichtbar weiter</translation>
    </message>
    <message>
        <source>Stop showing the clipboard</source>
        <translation>Clipboard nicht mehr anzeigen</translation>
    </message>
    <message>
        <source>Turn the coordinate system to suit the mounting</source>
        <translation>Koordinatensystem passend zur Einbaulage drehen</translation>
    </message>
    <message>
        <source>| starts a line, ~text~ and @text@ flash, \ takes the next character as it is</source>
        <translation>| beginnt eine Zeile, ~Text~ und @Text@ blinken, \ übernimmt das nächste Zeichen unverändert</translation>
    </message>
    <message>
        <source>| starts a line, \ takes the next character as it is</source>
        <translation>| beginnt eine Zeile, \ übernimmt das nächste Zeichen unverändert</translation>
    </message>
    <message>
        <source>Set the text colours</source>
        <translation>Textfarben festlegen</translation>
    </message>
    <message>
        <source>Select the font for text</source>
        <translation>Schrift für Text wählen</translation>
    </message>
    <message>
        <source>Enlarge text</source>
        <translation>Text vergrößern</translation>
    </message>
    <message>
        <source>Space out text</source>
        <translation>Abstände im Text festlegen</translation>
    </message>
    <message>
        <source>Set the width of a space</source>
        <translation>Breite des Leerzeichens festlegen</translation>
    </message>
    <message>
        <source>0 as in the font, 1 like a digit, else pixels</source>
        <translation>0 wie in der Schrift, 1 wie eine Ziffer, sonst Pixel</translation>
    </message>
    <message>
        <source>Turn text</source>
        <translation>Text drehen</translation>
    </message>
    <message>
        <source>Set how text combines with what is under it</source>
        <translation>Verknüpfung von Text und Untergrund festlegen</translation>
    </message>
    <message>
        <source>Make text flash</source>
        <translation>Text blinken lassen</translation>
    </message>
    <message>
        <source>Choose the code after which a text lists stored strings</source>
        <translation>Code wählen, nach dem ein Text gespeicherte Strings aufzählt</translation>
    </message>
    <message>
        <source>0 for none</source>
        <translation>0 für keinen Wert</translation>
    </message>
    <message>
        <source>Draw text that starts at a point</source>
        <translation>Text zeichnen, der an einem Punkt beginnt</translation>
    </message>
    <message>
        <source>Draw text centred on a point</source>
        <translation>Text um einen Punkt zentriert zeichnen</translation>
    </message>
    <message>
        <source>Draw text that ends at a point</source>
        <translation>Text zeichnen, der an einem Punkt endet</translation>
    </message>
    <message>
        <source>Fill an area with the text background and place text in it</source>
        <translation>Bereich mit dem Texthintergrund füllen und Text darin platzieren</translation>
    </message>
    <message>
        <source>1 top left to 9 bottom right, row by row</source>
        <translation>1 oben links bis 9 unten rechts, zeilenweise</translation>
    </message>
    <message>
        <source>Points and lines</source>
        <translation>Punkte und Linien</translation>
    </message>
    <message>
        <source>0..127 pixels; add 128 to go backwards</source>
        <translation>0..127 Pixel; plus 128 für rückwärts</translation>
    </message>
    <message>
        <source>up to 255 coordinates</source>
        <translation>bis zu 255 Koordinaten</translation>
    </message>
    <message>
        <source>Set the line colours</source>
        <translation>Linienfarben festlegen</translation>
    </message>
    <message>
        <source>Set the size of points and the thickness of lines</source>
        <translation>Größe von Punkten und Dicke von Linien festlegen</translation>
    </message>
    <message>
        <source>in pixels</source>
        <translation>in Pixeln</translation>
    </message>
    <message>
        <source>Set how lines combine with what is under them</source>
        <translation>Verknüpfung von Linien und Untergrund festlegen</translation>
    </message>
    <message>
        <source>1 set, 2 delete, 3 invert</source>
        <translation>1 setzen, 2 löschen, 3 invertieren</translation>
    </message>
    <message>
        <source>Select a pattern for lines</source>
        <translation>Muster für Linien wählen</translation>
    </message>
    <message>
        <source>Draw a point</source>
        <translation>Punkt zeichnen</translation>
    </message>
    <message>
        <source>Draw a line</source>
        <translation>Linie zeichnen</translation>
    </message>
    <message>
        <source>Draw the outline of a rectangle</source>
        <translation>Umriss eines Rechtecks zeichnen</translation>
    </message>
    <message>
        <source>Set the point from which lines and graphs go on</source>
        <translation>Punkt festlegen, an dem Linien und Kurven ansetzen</translation>
    </message>
    <message>
        <source>Draw a line on from the last point</source>
        <translation>Linie vom letzten Punkt aus weiterzeichnen</translation>
    </message>
    <message>
        <source>Draw a graph of y values, in equal steps along x</source>
        <translation>Kurve aus y-Werten zeichnen, mit gleichen Schritten in x</translation>
    </message>
    <message>
        <source>Draw a graph of x values, in equal steps along y</source>
        <translation>Kurve aus x-Werten zeichnen, mit gleichen Schritten in y</translation>
    </message>
    <message>
        <source>Areas</source>
        <translation>Bereiche</translation>
    </message>
    <message>
        <source>Clear an area</source>
        <translation>Bereich löschen</translation>
    </message>
    <message>
        <source>Fill an area</source>
        <translation>Bereich füllen</translation>
    </message>
    <message>
        <source>Fill an area with a colour</source>
        <translation>Bereich mit einer Farbe füllen</translation>
    </message>
    <message>
        <source>Invert an area</source>
        <translation>Bereich invertieren</translation>
    </message>
    <message>
        <source>Copy an area to another place</source>
        <translation>Bereich an eine andere Stelle kopieren</translation>
    </message>
    <message>
        <source>Set the colours of two-colour patterns</source>
        <translation>Farben zweifarbiger Muster festlegen</translation>
    </message>
    <message>
        <source>Lay a pattern over an area</source>
        <translation>Muster über einen Bereich legen</translation>
    </message>
    <message>
        <source>Draw a rectangle filled with a pattern</source>
        <translation>Mit einem Muster gefülltes Rechteck zeichnen</translation>
    </message>
    <message>
        <source>Draw a frame over what is there</source>
        <translation>Rahmen über den vorhandenen Inhalt zeichnen</translation>
    </message>
    <message>
        <source>Draw a frame and clear its inside</source>
        <translation>Rahmen zeichnen und sein Inneres löschen</translation>
    </message>
    <message>
        <source>Set the colours of borders</source>
        <translation>Rahmenfarben festlegen</translation>
    </message>
    <message>
        <source>Select the border that #RR draws</source>
        <translation>Rahmen wählen, den #RR zeichnet</translation>
    </message>
    <message>
        <source>Draw the selected border around an area</source>
        <translation>Gewählten Rahmen um einen Bereich zeichnen</translation>
    </message>
    <message>
        <source>Flashing</source>
        <translation>Blinken</translation>
    </message>
    <message>
        <source>Stop an area from flashing</source>
        <translation>Blinken eines Bereichs beenden</translation>
    </message>
    <message>
        <source>Make an area alternate with its inverse</source>
        <translation>Bereich abwechselnd normal und invertiert zeigen</translation>
    </message>
    <message>
        <source>Make an area alternate with a pattern</source>
        <translation>Bereich im Wechsel mit einem Muster zeigen</translation>
    </message>
    <message>
        <source>Set the pace of flashing</source>
        <translation>Blinktakt festlegen</translation>
    </message>
    <message>
        <source>tenths of a second for each phase; 0 stops it</source>
        <translation>Zehntelsekunden je Phase; 0 hält das Blinken an</translation>
    </message>
    <message>
        <source>the value of an empty gauge</source>
        <translation>Wert bei leerer Anzeige</translation>
    </message>
    <message>
        <source>the value of a full gauge</source>
        <translation>Wert bei Vollausschlag</translation>
    </message>
    <message>
        <source>between its start and end values</source>
        <translation>zwischen Anfangs- und Endwert</translation>
    </message>
    <message>
        <source>Bargraphs</source>
        <translation>Bargraphen</translation>
    </message>
    <message>
        <source>bargraph number</source>
        <translation>Nummer des Bargraphen</translation>
    </message>
    <message>
        <source>0 bar, 1 bar in a box, 2 line, 3 line in a box</source>
        <translation>0 Balken, 1 Balken im Kasten, 2 Strich, 3 Strich im Kasten</translation>
    </message>
    <message>
        <source>pattern of a bar, or width of a line</source>
        <translation>Muster des Balkens oder Breite des Strichs</translation>
    </message>
    <message>
        <source>0 bar, 2 line, 4 border as bar, 6 border as line; add 1 for a box</source>
        <translation>0 Balken, 2 Strich, 4 Rahmen als Balken, 6 Rahmen als Strich; plus 1 für einen Kasten</translation>
    </message>
    <message>
        <source>Set the colours of new bargraphs</source>
        <translation>Farben neuer Bargraphen festlegen</translation>
    </message>
    <message>
        <source>colour of the box</source>
        <translation>Farbe des Kastens</translation>
    </message>
    <message>
        <source>Select the pattern of new bargraphs</source>
        <translation>Muster neuer Bargraphen wählen</translation>
    </message>
    <message>
        <source>Select the border of new bargraphs</source>
        <translation>Rahmen neuer Bargraphen wählen</translation>
    </message>
    <message>
        <source>Set the line width of new bargraphs</source>
        <translation>Strichbreite neuer Bargraphen festlegen</translation>
    </message>
    <message>
        <source>pixels; 0 lets the display choose</source>
        <translation>Pixel; bei 0 entscheidet das Display</translation>
    </message>
    <message>
        <source>Define a bargraph that grows to the right</source>
        <translation>Nach rechts wachsenden Bargraphen definieren</translation>
    </message>
    <message>
        <source>Define a bargraph that grows to the left</source>
        <translation>Nach links wachsenden Bargraphen definieren</translation>
    </message>
    <message>
        <source>Define a bargraph that grows upwards</source>
        <translation>Nach oben wachsenden Bargraphen definieren</translation>
    </message>
    <message>
        <source>Define a bargraph that grows downwards</source>
        <translation>Nach unten wachsenden Bargraphen definieren</translation>
    </message>
    <message>
        <source>Give a bargraph a new value</source>
        <translation>Einem Bargraphen einen neuen Wert geben</translation>
    </message>
    <message>
        <source>Draw a bargraph again</source>
        <translation>Bargraphen neu zeichnen</translation>
    </message>
    <message>
        <source>Send a bargraph&apos;s value to the host</source>
        <translation>Wert eines Bargraphen an den Host senden</translation>
    </message>
    <message>
        <source>Forget a bargraph and its touch area</source>
        <translation>Bargraphen samt Touchbereich verwerfen</translation>
    </message>
    <message>
        <source>Set the colours of bargraph readings</source>
        <translation>Farben für Anzeigewerte von Bargraphen festlegen</translation>
    </message>
    <message>
        <source>Select the font of bargraph readings</source>
        <translation>Schrift für Anzeigewerte von Bargraphen wählen</translation>
    </message>
    <message>
        <source>Enlarge bargraph readings</source>
        <translation>Anzeigewerte von Bargraphen vergrößern</translation>
    </message>
    <message>
        <source>Space out bargraph readings</source>
        <translation>Abstände in Anzeigewerten von Bargraphen festlegen</translation>
    </message>
    <message>
        <source>Turn bargraph readings</source>
        <translation>Anzeigewerte von Bargraphen drehen</translation>
    </message>
    <message>
        <source>Show a bargraph&apos;s value as a reading that ends at a point</source>
        <translation>Wert eines Bargraphen als Zahl anzeigen, die an einem Punkt endet</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Instrumente</translation>
    </message>
    <message>
        <source>one of the four instruments on the screen</source>
        <translation>eines der vier Instrumente auf dem Bildschirm</translation>
    </message>
    <message>
        <source>Place a stored instrument</source>
        <translation>Gespeichertes Instrument platzieren</translation>
    </message>
    <message>
        <source>number of the stored instrument</source>
        <translation>Nummer des gespeicherten Instruments</translation>
    </message>
    <message>
        <source>Give an instrument a new value</source>
        <translation>Einem Instrument einen neuen Wert geben</translation>
    </message>
    <message>
        <source>Draw an instrument again</source>
        <translation>Instrument neu zeichnen</translation>
    </message>
    <message>
        <source>Send an instrument&apos;s value to the host</source>
        <translation>Wert eines Instruments an den Host senden</translation>
    </message>
    <message>
        <source>Forget an instrument and its touch area</source>
        <translation>Instrument samt Touchbereich verwerfen</translation>
    </message>
    <message>
        <source>Set the colours of instrument readings</source>
        <translation>Farben für Anzeigewerte von Instrumenten festlegen</translation>
    </message>
    <message>
        <source>Select the font of instrument readings</source>
        <translation>Schrift für Anzeigewerte von Instrumenten wählen</translation>
    </message>
    <message>
        <source>Enlarge instrument readings</source>
        <translation>Anzeigewerte von Instrumenten vergrößern</translation>
    </message>
    <message>
        <source>Space out instrument readings</source>
        <translation>Abstände in Anzeigewerten von Instrumenten festlegen</translation>
    </message>
    <message>
        <source>Turn instrument readings</source>
        <translation>Anzeigewerte von Instrumenten drehen</translation>
    </message>
    <message>
        <source>Show an instrument&apos;s value as a reading that ends at a point</source>
        <translation>Wert eines Instruments als Zahl anzeigen, die an einem Punkt endet</translation>
    </message>
    <message>
        <source>0 off, 1 on, else on for that many tenths of a second</source>
        <translation>0 aus, 1 ein, sonst für so viele Zehntelsekunden ein</translation>
    </message>
    <message>
        <source>Backlight</source>
        <translation>Beleuchtung</translation>
    </message>
    <message>
        <source>Switch the backlight</source>
        <translation>Beleuchtung schalten</translation>
    </message>
    <message>
        <source>Set the backlight&apos;s brightness</source>
        <translation>Helligkeit der Beleuchtung festlegen</translation>
    </message>
    <message>
        <source>254 is off at once, 255 full at once</source>
        <translation>254 sofort aus, 255 sofort volle Helligkeit</translation>
    </message>
    <message>
        <source>of full brightness</source>
        <translation>Anteil der vollen Helligkeit</translation>
    </message>
    <message>
        <source>Make the backlight one percent brighter</source>
        <translation>Beleuchtung um ein Prozent heller stellen</translation>
    </message>
    <message>
        <source>Make the backlight one percent darker</source>
        <translation>Beleuchtung um ein Prozent dunkler stellen</translation>
    </message>
    <message>
        <source>Set how fast the backlight fades</source>
        <translation>Überblendzeit der Beleuchtung festlegen</translation>
    </message>
    <message>
        <source>tenths of a second from off to full</source>
        <translation>Zehntelsekunden von dunkel bis zur vollen Helligkeit</translation>
    </message>
    <message>
        <source>Let a bargraph control the backlight</source>
        <translation>Beleuchtung von einem Bargraphen steuern lassen</translation>
    </message>
    <message>
        <source>bargraph number; 0 for none</source>
        <translation>Nummer des Bargraphen; 0 für keinen</translation>
    </message>
    <message>
        <source>Let an instrument control the backlight</source>
        <translation>Beleuchtung von einem Instrument steuern lassen</translation>
    </message>
    <message>
        <source>instrument on the screen; 0 for none</source>
        <translation>Instrument auf dem Bildschirm; 0 für keines</translation>
    </message>
    <message>
        <source>Keep brightness and fade time for the next start</source>
        <translation>Helligkeit und Überblendzeit für den nächsten Start speichern</translation>
    </message>
    <message>
        <source>Inputs and outputs</source>
        <translation>Ein- und Ausgänge</translation>
    </message>
    <message>
        <source>Set an output</source>
        <translation>Ausgang setzen</translation>
    </message>
    <message>
        <source>its number; 0 for all at once</source>
        <translation>seine Nummer; 0 für alle zugleich</translation>
    </message>
    <message>
        <source>0 low, 1 high, 2 toggle; for all outputs, one bit each</source>
        <translation>0 Low, 1 High, 2 umschalten; bei allen Ausgängen je ein Bit</translation>
    </message>
    <message>
        <source>Set outputs of external shift registers</source>
        <translation>Ausgänge externer Schieberegister setzen</translation>
    </message>
    <message>
        <source>first output</source>
        <translation>erster Ausgang</translation>
    </message>
    <message>
        <source>last output</source>
        <translation>letzter Ausgang</translation>
    </message>
    <message>
        <source>0 low, 1 high, 2 toggle</source>
        <translation>0 Low, 1 High, 2 umschalten</translation>
    </message>
    <message>
        <source>Send the level of an input to the host</source>
        <translation>Pegel eines Eingangs an den Host senden</translation>
    </message>
    <message>
        <source>Watch the inputs for changes</source>
        <translation>Eingänge auf Änderungen überwachen</translation>
    </message>
    <message>
        <source>Read the inputs inverted</source>
        <translation>Eingänge invertiert lesen</translation>
    </message>
    <message>
        <source>Choose the bit macro for an edge at an input</source>
        <translation>Bitmakro für eine Flanke an einem Eingang wählen</translation>
    </message>
    <message>
        <source>its number</source>
        <translation>seine Nummer</translation>
    </message>
    <message>
        <source>0 falling, 1 rising</source>
        <translation>0 fallend, 1 steigend</translation>
    </message>
    <message>
        <source>macro number</source>
        <translation>Makronummer</translation>
    </message>
    <message>
        <source>Use inputs and outputs for a matrix keypad</source>
        <translation>Ein- und Ausgänge für eine Matrixtastatur verwenden</translation>
    </message>
    <message>
        <source>how many it takes</source>
        <translation>wie viele sie belegt</translation>
    </message>
    <message>
        <source>in steps of 10 ms</source>
        <translation>in Schritten von 10 ms</translation>
    </message>
    <message>
        <source>Choose the matrix macro for a key of the keypad</source>
        <translation>Matrixmakro für eine Taste der Matrixtastatur wählen</translation>
    </message>
    <message>
        <source>its number; 0 for releasing a key</source>
        <translation>ihre Nummer; 0 für das Loslassen einer Taste</translation>
    </message>
    <message>
        <source>Analogue inputs</source>
        <translation>Analogeingänge</translation>
    </message>
    <message>
        <source>analogue input</source>
        <translation>Analogeingang</translation>
    </message>
    <message>
        <source>Calibrate an input to the voltage that it has now</source>
        <translation>Eingang auf die gerade anliegende Spannung kalibrieren</translation>
    </message>
    <message>
        <source>the true voltage</source>
        <translation>die tatsächliche Spannung</translation>
    </message>
    <message>
        <source>Watch the analogue inputs for changes</source>
        <translation>Analogeingänge auf Änderungen überwachen</translation>
    </message>
    <message>
        <source>Send an input&apos;s voltage to the host</source>
        <translation>Spannung eines Eingangs an den Host senden</translation>
    </message>
    <message>
        <source>Set the limits at which analogue macros run</source>
        <translation>Grenzwerte festlegen, bei denen Analogmakros laufen</translation>
    </message>
    <message>
        <source>in steps of 20 mV</source>
        <translation>in Schritten von 20 mV</translation>
    </message>
    <message>
        <source>in mV</source>
        <translation>in mV</translation>
    </message>
    <message>
        <source>Choose the analogue macro for an event</source>
        <translation>Analogmakro für ein Ereignis wählen</translation>
    </message>
    <message>
        <source>0..9 for input 1, 10..19 for input 2</source>
        <translation>0..9 für Eingang 1, 10..19 für Eingang 2</translation>
    </message>
    <message>
        <source>Let a bargraph follow an input, in steps of 20 mV</source>
        <translation>Bargraphen an einen Eingang koppeln, in Schritten von 20 mV</translation>
    </message>
    <message>
        <source>Let an instrument follow an input, in steps of 20 mV</source>
        <translation>Instrument an einen Eingang koppeln, in Schritten von 20 mV</translation>
    </message>
    <message>
        <source>Update the bargraphs and instruments of an input</source>
        <translation>Bargraphen und Instrumente eines Eingangs aktualisieren</translation>
    </message>
    <message>
        <source>Set the colours of an input&apos;s reading</source>
        <translation>Farben für den Anzeigewert eines Eingangs festlegen</translation>
    </message>
    <message>
        <source>Select the font of an input&apos;s reading</source>
        <translation>Schrift für den Anzeigewert eines Eingangs wählen</translation>
    </message>
    <message>
        <source>Enlarge an input&apos;s reading</source>
        <translation>Anzeigewert eines Eingangs vergrößern</translation>
    </message>
    <message>
        <source>Space out an input&apos;s reading</source>
        <translation>Abstände im Anzeigewert eines Eingangs festlegen</translation>
    </message>
    <message>
        <source>Turn an input&apos;s reading</source>
        <translation>Anzeigewert eines Eingangs drehen</translation>
    </message>
    <message>
        <source>Set how an input&apos;s millivolts read</source>
        <translation>Umrechnung der Millivolt eines Eingangs in den Anzeigewert festlegen</translation>
    </message>
    <message>
        <source>Send an input&apos;s reading to the host</source>
        <translation>Anzeigewert eines Eingangs an den Host senden</translation>
    </message>
    <message>
        <source>Write an input&apos;s reading to the terminal</source>
        <translation>Anzeigewert eines Eingangs ins Terminal schreiben</translation>
    </message>
    <message>
        <source>Draw an input&apos;s reading so that it ends at a point</source>
        <translation>Anzeigewert eines Eingangs so zeichnen, dass er an einem Punkt endet</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>7 is loudest</source>
        <translation>7 ist am lautesten</translation>
    </message>
    <message>
        <source>Switch the buzzer</source>
        <translation>Summer schalten</translation>
    </message>
    <message>
        <source>Set how jingles and notes are played</source>
        <translation>Wiedergabe von Jingles und Noten einstellen</translation>
    </message>
    <message>
        <source>between sounds, in steps of 10 ms</source>
        <translation>zwischen den Tönen, in Schritten von 10 ms</translation>
    </message>
    <message>
        <source>0 for ever</source>
        <translation>0 für endlos</translation>
    </message>
    <message>
        <source>a touch sound is 0 left out, 1 put in between, 2 the end</source>
        <translation>Touchton: 0 entfällt, 1 wird eingeschoben, 2 beendet die Wiedergabe</translation>
    </message>
    <message>
        <source>Play a series of built-in jingles</source>
        <translation>Folge eingebauter Jingles abspielen</translation>
    </message>
    <message>
        <source>up to 90 numbers from 1 to 80; none stops playing</source>
        <translation>bis zu 90 Nummern von 1 bis 80; ohne Nummer endet die Wiedergabe</translation>
    </message>
    <message>
        <source>Play a tune</source>
        <translation>Melodie abspielen</translation>
    </message>
    <message>
        <source>CDEFGAH, cdefgah an octave higher, P a rest, 1..8 the length of what follows</source>
        <translation>CDEFGAH, cdefgah eine Oktave höher, P Pause, 1..8 Länge der folgenden Noten und Pausen</translation>
    </message>
    <message>
        <source>Play one jingle as a touch would</source>
        <translation>Einen Jingle wie bei einer Berührung abspielen</translation>
    </message>
    <message>
        <source>jingle number</source>
        <translation>Nummer des Jingles</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>Host</translation>
    </message>
    <message>
        <source>Send bytes to the host</source>
        <translation>Bytes an den Host senden</translation>
    </message>
    <message>
        <source>up to 255, as numbers and strings</source>
        <translation>bis zu 255, als Zahlen und Strings</translation>
    </message>
    <message>
        <source>Send the firmware version to the host</source>
        <translation>Firmware-Version an den Host senden</translation>
    </message>
    <message>
        <source>Send the project&apos;s title to the host</source>
        <translation>Projekttitel an den Host senden</translation>
    </message>
    <message>
        <source>Send size, version and checksums to the host</source>
        <translation>Größe, Version und Prüfsummen an den Host senden</translation>
    </message>
    <message>
        <source>Take a new RS-485 address</source>
        <translation>Neue RS-485-Adresse annehmen</translation>
    </message>
    <message>
        <source>needs the address pins at 0</source>
        <translation>die Adresspins müssen auf 0 stehen</translation>
    </message>
    <message>
        <source>Programming</source>
        <translation>Programmierung</translation>
    </message>
    <message>
        <source>of the first byte</source>
        <translation>Adresse des ersten Bytes</translation>
    </message>
    <message>
        <source>in bytes</source>
        <translation>in Bytes</translation>
    </message>
    <message>
        <source>W and the bytes to write, or J to restart</source>
        <translation>W und die zu schreibenden Bytes, oder J für einen Neustart</translation>
    </message>
    <message>
        <source>Write to the memory from its start, or restart</source>
        <translation>In den Speicher schreiben, ab seinem Anfang gezählt, oder neu starten</translation>
    </message>
    <message>
        <source>Write to the data area of the flash</source>
        <translation>In den Datenbereich des Flash-Speichers schreiben</translation>
    </message>
    <message>
        <source>Macros</source>
        <translation>Makros</translation>
    </message>
    <message>
        <source>&apos;N&apos; normal, &apos;T&apos; touch, &apos;M&apos; menu, &apos;P&apos; port, &apos;B&apos; bit, &apos;X&apos; matrix, &apos;C&apos; process, &apos;V&apos; analogue, &apos;A&apos; all</source>
        <translation>&apos;N&apos; normal, &apos;T&apos; Touch, &apos;M&apos; Menü, &apos;P&apos; Port, &apos;B&apos; Bit, &apos;X&apos; Matrix, &apos;C&apos; Prozess, &apos;V&apos; analog, &apos;A&apos; alle</translation>
    </message>
    <message>
        <source>first macro number</source>
        <translation>erste Makronummer</translation>
    </message>
    <message>
        <source>last macro number</source>
        <translation>letzte Makronummer</translation>
    </message>
    <message>
        <source>Run a macro</source>
        <translation>Makro ausführen</translation>
    </message>
    <message>
        <source>Run a touch macro</source>
        <translation>Touchmakro ausführen</translation>
    </message>
    <message>
        <source>Run a menu macro</source>
        <translation>Menümakro ausführen</translation>
    </message>
    <message>
        <source>Run a port macro</source>
        <translation>Portmakro ausführen</translation>
    </message>
    <message>
        <source>Run a bit macro</source>
        <translation>Bitmakro ausführen</translation>
    </message>
    <message>
        <source>Run a matrix macro</source>
        <translation>Matrixmakro ausführen</translation>
    </message>
    <message>
        <source>Run a process macro</source>
        <translation>Prozessmakro ausführen</translation>
    </message>
    <message>
        <source>Run an analogue macro</source>
        <translation>Analogmakro ausführen</translation>
    </message>
    <message>
        <source>Keep macros from running</source>
        <translation>Makros sperren</translation>
    </message>
    <message>
        <source>Let macros run again</source>
        <translation>Makros wieder freigeben</translation>
    </message>
    <message>
        <source>Select the page of stored objects; page 0 fills its gaps</source>
        <translation>Seite der gespeicherten Objekte wählen; was dort fehlt, kommt von Seite 0</translation>
    </message>
    <message>
        <source>often a language</source>
        <translation>oft eine Sprache</translation>
    </message>
    <message>
        <source>Remember the selected page</source>
        <translation>Gewählte Seite merken</translation>
    </message>
    <message>
        <source>Select the remembered page</source>
        <translation>Gemerkte Seite wählen</translation>
    </message>
    <message>
        <source>Pause before the next command</source>
        <translation>Vor dem nächsten Befehl warten</translation>
    </message>
    <message>
        <source>length of the pause</source>
        <translation>Dauer der Pause</translation>
    </message>
    <message>
        <source>Timed macros</source>
        <translation>Zeitgesteuerte Makros</translation>
    </message>
    <message>
        <source>first macro of the series</source>
        <translation>erstes Makro der Folge</translation>
    </message>
    <message>
        <source>last macro of the series</source>
        <translation>letztes Makro der Folge</translation>
    </message>
    <message>
        <source>time from one macro to the next</source>
        <translation>Zeit von einem Makro zum nächsten</translation>
    </message>
    <message>
        <source>1 has the highest priority</source>
        <translation>1 hat die höchste Priorität</translation>
    </message>
    <message>
        <source>Run a macro after a delay, unless host or touch comes first</source>
        <translation>Makro verzögert ausführen, sofern Host oder Touch nicht zuvorkommen</translation>
    </message>
    <message>
        <source>time until it runs</source>
        <translation>Zeit bis zur Ausführung</translation>
    </message>
    <message>
        <source>Run a series of macros once, until host or touch stops it</source>
        <translation>Makrofolge einmal ausführen, bis Host oder Touch sie stoppen</translation>
    </message>
    <message>
        <source>Run a series of macros in a cycle, until host or touch stops it</source>
        <translation>Makrofolge zyklisch ausführen, bis Host oder Touch sie stoppen</translation>
    </message>
    <message>
        <source>Run a series of macros back and forth, until host or touch stops it</source>
        <translation>Makrofolge vor und zurück ausführen, bis Host oder Touch sie stoppen</translation>
    </message>
    <message>
        <source>Run a series of macros in the background, undisturbed by host and touch</source>
        <translation>Makrofolge im Hintergrund ausführen, ungestört von Host und Touch</translation>
    </message>
    <message>
        <source>1 once, 2 cycle, 3 back and forth</source>
        <translation>1 einmal, 2 zyklisch, 3 vor und zurück</translation>
    </message>
    <message>
        <source>Change the pace of a process; 0 halts it</source>
        <translation>Takt eines Prozesses ändern; 0 hält ihn an</translation>
    </message>
    <message>
        <source>Halt or resume all processes</source>
        <translation>Alle Prozesse anhalten oder fortsetzen</translation>
    </message>
    <message>
        <source>0 halts, 1 resumes</source>
        <translation>0 anhalten, 1 fortsetzen</translation>
    </message>
    <message>
        <source>picture number</source>
        <translation>Bildnummer</translation>
    </message>
    <message>
        <source>the picture in the display&apos;s format</source>
        <translation>das Bild im Format des Displays</translation>
    </message>
    <message>
        <source>0 none, 1 the top left colour, 2 as in the file, 3 as in the file but painted with the background</source>
        <translation>0 keine, 1 die Farbe oben links, 2 wie in der Datei, 3 wie in der Datei, aber mit dem Hintergrund gefüllt</translation>
    </message>
    <message>
        <source>animation number</source>
        <translation>Nummer der Animation</translation>
    </message>
    <message>
        <source>frame number, counted from 1</source>
        <translation>Nummer des Bilds, ab 1 gezählt</translation>
    </message>
    <message>
        <source>one of the four animations that can play at once</source>
        <translation>eine der vier Animationen, die gleichzeitig laufen können</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Set the colours of two-colour pictures</source>
        <translation>Farben zweifarbiger Bilder festlegen</translation>
    </message>
    <message>
        <source>Enlarge pictures</source>
        <translation>Bilder vergrößern</translation>
    </message>
    <message>
        <source>Turn pictures</source>
        <translation>Bilder drehen</translation>
    </message>
    <message>
        <source>Mirror pictures left to right</source>
        <translation>Bilder horizontal spiegeln</translation>
    </message>
    <message>
        <source>Choose which pixels of pictures are left out</source>
        <translation>Wählen, welche Pixel von Bildern ausgelassen werden</translation>
    </message>
    <message>
        <source>Set how pictures combine with what is under them</source>
        <translation>Verknüpfung von Bildern und Untergrund festlegen</translation>
    </message>
    <message>
        <source>Make pictures flash</source>
        <translation>Bilder blinken lassen</translation>
    </message>
    <message>
        <source>Draw a stored picture</source>
        <translation>Gespeichertes Bild zeichnen</translation>
    </message>
    <message>
        <source>Draw a picture that the host sends</source>
        <translation>Vom Host gesendetes Bild zeichnen</translation>
    </message>
    <message>
        <source>Draw the clipboard as if it were a picture</source>
        <translation>Clipboard wie ein Bild zeichnen</translation>
    </message>
    <message>
        <source>Compress the next hardcopy</source>
        <translation>Nächste Hardcopy komprimieren</translation>
    </message>
    <message>
        <source>Send the pixels of an area to the host</source>
        <translation>Pixel eines Bereichs an den Host senden</translation>
    </message>
    <message>
        <source>Animations</source>
        <translation>Animationen</translation>
    </message>
    <message>
        <source>1 once, 2 cycle, 3 back and forth, 4..6 the same backwards, 7 by command</source>
        <translation>1 einmal, 2 zyklisch, 3 vor und zurück, 4..6 dasselbe rückwärts, 7 per Befehl</translation>
    </message>
    <message>
        <source>tenths of a second a frame; 0 stops, 255 as in the file</source>
        <translation>Zehntelsekunden je Bild; 0 hält an, 255 wie in der Datei</translation>
    </message>
    <message>
        <source>Set the colours of two-colour animations</source>
        <translation>Farben zweifarbiger Animationen festlegen</translation>
    </message>
    <message>
        <source>Enlarge animations</source>
        <translation>Animationen vergrößern</translation>
    </message>
    <message>
        <source>Turn animations</source>
        <translation>Animationen drehen</translation>
    </message>
    <message>
        <source>Mirror animations left to right</source>
        <translation>Animationen horizontal spiegeln</translation>
    </message>
    <message>
        <source>Choose which pixels of animations are left out</source>
        <translation>Wählen, welche Pixel von Animationen ausgelassen werden</translation>
    </message>
    <message>
        <source>Draw one frame of a stored animation</source>
        <translation>Bild einer gespeicherten Animation zeichnen</translation>
    </message>
    <message>
        <source>Play a stored animation</source>
        <translation>Gespeicherte Animation abspielen</translation>
    </message>
    <message>
        <source>Change the order in which an animation plays</source>
        <translation>Abspielreihenfolge einer Animation ändern</translation>
    </message>
    <message>
        <source>Change the pace of an animation</source>
        <translation>Takt einer Animation ändern</translation>
    </message>
    <message>
        <source>Step an animation forwards</source>
        <translation>Animation einen Schritt vorschalten</translation>
    </message>
    <message>
        <source>Step an animation backwards</source>
        <translation>Animation einen Schritt zurückschalten</translation>
    </message>
    <message>
        <source>Jump to a frame of an animation</source>
        <translation>Zu einem Bild einer Animation springen</translation>
    </message>
    <message>
        <source>Play an animation as far as a frame</source>
        <translation>Animation bis zu einem Bild abspielen</translation>
    </message>
    <message>
        <source>End an animation and erase it</source>
        <translation>Animation beenden und vom Bildschirm löschen</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Clipboard</translation>
    </message>
    <message>
        <source>Copy the whole display to the clipboard</source>
        <translation>Ganzes Display ins Clipboard kopieren</translation>
    </message>
    <message>
        <source>Copy an area to the clipboard</source>
        <translation>Bereich ins Clipboard kopieren</translation>
    </message>
    <message>
        <source>Put the clipboard back where it came from</source>
        <translation>Clipboard an der ursprünglichen Stelle einfügen</translation>
    </message>
    <message>
        <source>Put the clipboard at a point</source>
        <translation>Clipboard an einem Punkt einfügen</translation>
    </message>
    <message>
        <source>Draw a picture that the host sends on the clipboard layer</source>
        <translation>Vom Host gesendetes Bild auf die Clipboard-Ebene zeichnen</translation>
    </message>
    <message>
        <source>Draw a stored picture on the clipboard layer</source>
        <translation>Gespeichertes Bild auf die Clipboard-Ebene zeichnen</translation>
    </message>
    <message>
        <source>Draw a frame of an animation on the clipboard layer</source>
        <translation>Bild einer Animation auf die Clipboard-Ebene zeichnen</translation>
    </message>
    <message>
        <source>Show at once what #CL, #CI and #CF draw</source>
        <translation>Sofort anzeigen, was #CL, #CI und #CF zeichnen</translation>
    </message>
    <message>
        <source>Copy from the screen to the clipboard layer</source>
        <translation>Vom Bildschirm auf die Clipboard-Ebene kopieren</translation>
    </message>
    <message>
        <source>Copy from the clipboard layer to the screen</source>
        <translation>Von der Clipboard-Ebene auf den Bildschirm kopieren</translation>
    </message>
    <message>
        <source>Copy within the clipboard layer</source>
        <translation>Innerhalb der Clipboard-Ebene kopieren</translation>
    </message>
    <message>
        <source>Choose a colour that #CC leaves out</source>
        <translation>Farbe wählen, die #CC auslässt</translation>
    </message>
    <message>
        <source>Draw an animation by way of the clipboard layer</source>
        <translation>Animation über die Clipboard-Ebene zeichnen</translation>
    </message>
    <message>
        <source>pixels from the left</source>
        <translation>Pixel von links</translation>
    </message>
    <message>
        <source>pixels from the top</source>
        <translation>Pixel von oben</translation>
    </message>
    <message>
        <source>factor for the width</source>
        <translation>Faktor für die Breite</translation>
    </message>
    <message>
        <source>factor for the height</source>
        <translation>Faktor für die Höhe</translation>
    </message>
    <message>
        <source>quarter turns, anticlockwise</source>
        <translation>Vierteldrehungen gegen den Uhrzeigersinn</translation>
    </message>
    <message>
        <source>font number; 0 is the terminal&apos;s font</source>
        <translation>Schriftnummer; 0 ist die Schrift des Terminals</translation>
    </message>
    <message>
        <source>built-in pattern; 0 is empty, 1 solid</source>
        <translation>eingebautes Muster; 0 ist leer, 1 vollflächig</translation>
    </message>
    <message>
        <source>pattern number; 0 for none</source>
        <translation>Musternummer; 0 für keines</translation>
    </message>
    <message>
        <source>pixels between two lines</source>
        <translation>Pixel zwischen zwei Zeilen</translation>
    </message>
    <message>
        <source>pixels added beside each character</source>
        <translation>zusätzliche Pixel neben jedem Zeichen</translation>
    </message>
    <message>
        <source>pixels added above and below each line</source>
        <translation>zusätzliche Pixel über und unter jeder Zeile</translation>
    </message>
    <message>
        <source>0 off, 1 on</source>
        <translation>0 aus, 1 ein</translation>
    </message>
    <message>
        <source>0 leaves the pixels, 1 erases them</source>
        <translation>0 lässt die Pixel stehen, 1 löscht sie</translation>
    </message>
    <message>
        <source>%1, in tenths of a second</source>
        <translation>%1, in Zehntelsekunden</translation>
    </message>
    <message>
        <source>%1; 0 is transparent, 255 keeps the colour</source>
        <translation>%1; 0 ist transparent, 255 behält die Farbe bei</translation>
    </message>
    <message>
        <source>colour of set pixels</source>
        <translation>Farbe gesetzter Pixel</translation>
    </message>
    <message>
        <source>colour of the other pixels</source>
        <translation>Farbe der übrigen Pixel</translation>
    </message>
    <message>
        <source>colour of the outer line</source>
        <translation>Farbe der äußeren Linie</translation>
    </message>
    <message>
        <source>colour of the inner line</source>
        <translation>Farbe der inneren Linie</translation>
    </message>
    <message>
        <source>colour of the inside</source>
        <translation>Farbe der Innenfläche</translation>
    </message>
    <message>
        <source>outer line while pressed</source>
        <translation>äußere Linie im gedrückten Zustand</translation>
    </message>
    <message>
        <source>inner line while pressed</source>
        <translation>innere Linie im gedrückten Zustand</translation>
    </message>
    <message>
        <source>inside while pressed</source>
        <translation>Innenfläche im gedrückten Zustand</translation>
    </message>
    <message>
        <source>colour at rest</source>
        <translation>Farbe im Ruhezustand</translation>
    </message>
    <message>
        <source>colour while pressed</source>
        <translation>Farbe im gedrückten Zustand</translation>
    </message>
    <message>
        <source>0..7 pixels to the right; add 8 for left</source>
        <translation>0..7 Pixel nach rechts; plus 8 für links</translation>
    </message>
    <message>
        <source>0..7 pixels down; add 8 for up</source>
        <translation>0..7 Pixel nach unten; plus 8 für oben</translation>
    </message>
    <message>
        <source>border number; 0 for none</source>
        <translation>Rahmennummer; 0 für keinen</translation>
    </message>
    <message>
        <source>built-in frame; even ones are filled, 0 is none</source>
        <translation>eingebauter Rahmen; gerade Nummern sind gefüllt, 0 ist keiner</translation>
    </message>
    <message>
        <source>1 set, 2 delete, 3 invert, 4 replace, 5 replace inverted</source>
        <translation>1 setzen, 2 löschen, 3 invertieren, 4 ersetzen, 5 invertiert ersetzen</translation>
    </message>
    <message>
        <source>0 steady, 1 on and off, 2 normal and inverted</source>
        <translation>0 kein Blinken, 1 ein und aus, 2 normal und invertiert</translation>
    </message>
    <message>
        <source>two values and what each reads as, like &quot;0=-5.0;200=35.0&quot;</source>
        <translation>zwei Werte mit ihren Anzeigewerten, etwa &quot;0=-5.0;200=35.0&quot;</translation>
    </message>
    <message>
        <source>Edit boxes</source>
        <translation>Eingabefelder</translation>
    </message>
    <message>
        <source>edit box number</source>
        <translation>Nummer des Eingabefelds</translation>
    </message>
    <message>
        <source>edit box number; 0 for all</source>
        <translation>Nummer des Eingabefelds; 0 für alle</translation>
    </message>
    <message>
        <source>most characters; 0 for no limit</source>
        <translation>Höchstzahl der Zeichen; 0 für unbegrenzt</translation>
    </message>
    <message>
        <source>the text to start with</source>
        <translation>der Anfangstext</translation>
    </message>
    <message>
        <source>Set the border colours of new edit boxes</source>
        <translation>Rahmenfarben neuer Eingabefelder festlegen</translation>
    </message>
    <message>
        <source>Set the text colours of new edit boxes</source>
        <translation>Textfarben neuer Eingabefelder festlegen</translation>
    </message>
    <message>
        <source>text while active</source>
        <translation>Text im aktiven Zustand</translation>
    </message>
    <message>
        <source>background while active</source>
        <translation>Hintergrund im aktiven Zustand</translation>
    </message>
    <message>
        <source>Set the space between an edit box&apos;s border and its text field</source>
        <translation>Abstand zwischen Rahmen und Textfläche eines Eingabefelds festlegen</translation>
    </message>
    <message>
        <source>Select the font of new edit boxes</source>
        <translation>Schrift neuer Eingabefelder wählen</translation>
    </message>
    <message>
        <source>Select the border of new edit boxes</source>
        <translation>Rahmen neuer Eingabefelder wählen</translation>
    </message>
    <message>
        <source>Keep what new edit boxes cover, on the clipboard layer</source>
        <translation>Auf der Clipboard-Ebene sichern, was neue Eingabefelder verdecken</translation>
    </message>
    <message>
        <source>Define an edit box with its text on the left</source>
        <translation>Eingabefeld mit linksbündigem Text definieren</translation>
    </message>
    <message>
        <source>Define an edit box with its text centred</source>
        <translation>Eingabefeld mit zentriertem Text definieren</translation>
    </message>
    <message>
        <source>Define an edit box with its text on the right</source>
        <translation>Eingabefeld mit rechtsbündigem Text definieren</translation>
    </message>
    <message>
        <source>Forget an edit box</source>
        <translation>Eingabefeld verwerfen</translation>
    </message>
    <message>
        <source>Let a finger activate an edit box</source>
        <translation>Eingabefeld per Touch aktivierbar machen</translation>
    </message>
    <message>
        <source>touch macro on activation; 0 for none</source>
        <translation>Touchmakro beim Aktivieren; 0 für keines</translation>
    </message>
    <message>
        <source>touch macro on deactivation; 0 for none</source>
        <translation>Touchmakro beim Deaktivieren; 0 für keines</translation>
    </message>
    <message>
        <source>Hide an edit box&apos;s text behind one character</source>
        <translation>Text eines Eingabefelds mit einem Zeichen maskieren</translation>
    </message>
    <message>
        <source>its code; 0 shows the text</source>
        <translation>sein Code; 0 zeigt den Text</translation>
    </message>
    <message>
        <source>Choose the edit box that takes input</source>
        <translation>Eingabefeld wählen, das Eingaben erhält</translation>
    </message>
    <message>
        <source>edit box number; 0 for none</source>
        <translation>Nummer des Eingabefelds; 0 für keines</translation>
    </message>
    <message>
        <source>Send an edit box&apos;s text to the host</source>
        <translation>Text eines Eingabefelds an den Host senden</translation>
    </message>
    <message>
        <source>Type one character into the active edit box</source>
        <translation>Ein Zeichen ins aktive Eingabefeld schreiben</translation>
    </message>
    <message>
        <source>a character, or 8 backspace, 10 cancel, 12 clear, 13 send</source>
        <translation>ein Zeichen oder 8 Rücktaste, 10 abbrechen, 12 leeren, 13 senden</translation>
    </message>
    <message>
        <source>Type text into the active edit box</source>
        <translation>Text ins aktive Eingabefeld schreiben</translation>
    </message>
    <message>
        <source>the characters</source>
        <translation>die Zeichen</translation>
    </message>
    <message>
        <source>Keyboards</source>
        <translation>Tastaturen</translation>
    </message>
    <message>
        <source>layout number</source>
        <translation>Nummer der Belegung</translation>
    </message>
    <message>
        <source>Set the border colours of character keys</source>
        <translation>Rahmenfarben der Zeichentasten festlegen</translation>
    </message>
    <message>
        <source>Set the border colours of special keys</source>
        <translation>Rahmenfarben der Sondertasten festlegen</translation>
    </message>
    <message>
        <source>Select the borders of a keyboard&apos;s keys</source>
        <translation>Rahmen für die Tasten einer Tastatur wählen</translation>
    </message>
    <message>
        <source>border of special keys; 0 for none</source>
        <translation>Rahmen der Sondertasten; 0 für keinen</translation>
    </message>
    <message>
        <source>Set the label colours of character keys</source>
        <translation>Beschriftungsfarben der Zeichentasten festlegen</translation>
    </message>
    <message>
        <source>Set the label colours of special keys</source>
        <translation>Beschriftungsfarben der Sondertasten festlegen</translation>
    </message>
    <message>
        <source>Select the fonts of a keyboard</source>
        <translation>Schriften einer Tastatur wählen</translation>
    </message>
    <message>
        <source>character keys with one character</source>
        <translation>Zeichentasten mit einem Zeichen</translation>
    </message>
    <message>
        <source>character keys with a longer label</source>
        <translation>Zeichentasten mit längerer Beschriftung</translation>
    </message>
    <message>
        <source>special keys with one character</source>
        <translation>Sondertasten mit einem Zeichen</translation>
    </message>
    <message>
        <source>special keys with a longer label</source>
        <translation>Sondertasten mit längerer Beschriftung</translation>
    </message>
    <message>
        <source>Give a key a label of its own</source>
        <translation>Einer Taste eine eigene Beschriftung geben</translation>
    </message>
    <message>
        <source>the key&apos;s code; 0 forgets all labels</source>
        <translation>Code der Taste; 0 verwirft alle Beschriftungen</translation>
    </message>
    <message>
        <source>shown on the key</source>
        <translation>erscheint auf der Taste</translation>
    </message>
    <message>
        <source>Shift the label of a pressed keyboard key</source>
        <translation>Beschriftung einer gedrückten Tastaturtaste versetzen</translation>
    </message>
    <message>
        <source>Define a keyboard layout</source>
        <translation>Tastaturbelegung definieren</translation>
    </message>
    <message>
        <source>| starts a row; \1..\4 layout, \5 shift, \6 caps lock, \8 backspace, \A cancel, \C clear, \D send, \N gap</source>
        <translation>| beginnt eine Reihe; \1..\4 Belegung, \5 Umschalttaste, \6 Feststelltaste, \8 Rücktaste, \A abbrechen, \C leeren, \D senden, \N Lücke</translation>
    </message>
    <message>
        <source>Set where keyboards appear</source>
        <translation>Festlegen, wo Tastaturen erscheinen</translation>
    </message>
    <message>
        <source>pixels between keys</source>
        <translation>Pixel zwischen den Tasten</translation>
    </message>
    <message>
        <source>Show a keyboard</source>
        <translation>Tastatur anzeigen</translation>
    </message>
    <message>
        <source>the edit box that gets the keys; 0 for the host</source>
        <translation>das Eingabefeld, das die Tasten erhält; 0 für den Host</translation>
    </message>
    <message>
        <source>Remove the keyboard</source>
        <translation>Tastatur entfernen</translation>
    </message>
    <message>
        <source>Keep what a keyboard covers, and choose its background</source>
        <translation>Sichern, was eine Tastatur verdeckt, und ihren Hintergrund wählen</translation>
    </message>
    <message>
        <source>1 saves it on the clipboard layer</source>
        <translation>1 sichert es auf der Clipboard-Ebene</translation>
    </message>
    <message>
        <source>colour behind the keys</source>
        <translation>Farbe hinter den Tasten</translation>
    </message>
    <message>
        <source>Run a matrix macro when a keyboard key is pressed</source>
        <translation>Beim Drücken einer Tastaturtaste ein Matrixmakro ausführen</translation>
    </message>
    <message>
        <source>the key&apos;s code; 0 for all keys</source>
        <translation>Code der Taste; 0 für alle Tasten</translation>
    </message>
    <message>
        <source>matrix macro; 0 for none</source>
        <translation>Matrixmakro; 0 für keines</translation>
    </message>
    <message>
        <source>Look of keys</source>
        <translation>Aussehen der Tasten</translation>
    </message>
    <message>
        <source>Select the frame of new keys</source>
        <translation>Rahmen neuer Tasten wählen</translation>
    </message>
    <message>
        <source>Select the border of new keys</source>
        <translation>Rahmen neuer Tasten wählen</translation>
    </message>
    <message>
        <source>Set the border colours of new keys</source>
        <translation>Rahmenfarben neuer Tasten festlegen</translation>
    </message>
    <message>
        <source>Select the button picture of new keys</source>
        <translation>Tastenbild neuer Tasten wählen</translation>
    </message>
    <message>
        <source>button number</source>
        <translation>Nummer des Tastenbilds</translation>
    </message>
    <message>
        <source>Set the colours of two-colour buttons</source>
        <translation>Farben zweifarbiger Tastenbilder festlegen</translation>
    </message>
    <message>
        <source>set pixels while pressed</source>
        <translation>gesetzte Pixel im gedrückten Zustand</translation>
    </message>
    <message>
        <source>other pixels while pressed</source>
        <translation>übrige Pixel im gedrückten Zustand</translation>
    </message>
    <message>
        <source>Set the colours of key labels</source>
        <translation>Farben der Tastenbeschriftungen festlegen</translation>
    </message>
    <message>
        <source>Select the font of key labels</source>
        <translation>Schrift der Tastenbeschriftungen wählen</translation>
    </message>
    <message>
        <source>Enlarge key labels</source>
        <translation>Tastenbeschriftungen vergrößern</translation>
    </message>
    <message>
        <source>Space out key labels</source>
        <translation>Abstände in Tastenbeschriftungen festlegen</translation>
    </message>
    <message>
        <source>Turn key labels</source>
        <translation>Tastenbeschriftungen drehen</translation>
    </message>
    <message>
        <source>Shift the label of a pressed key</source>
        <translation>Beschriftung einer gedrückten Taste versetzen</translation>
    </message>
    <message>
        <source>Touch areas</source>
        <translation>Touchbereiche</translation>
    </message>
    <message>
        <source>touch macro or code on pressing; 0 for none</source>
        <translation>Touchmakro oder Code beim Drücken; 0 für nichts</translation>
    </message>
    <message>
        <source>touch macro or code on release; 0 for none</source>
        <translation>Touchmakro oder Code beim Loslassen; 0 für nichts</translation>
    </message>
    <message>
        <source>a first C, L or R aligns it; | starts a line</source>
        <translation>C, L oder R am Anfang richtet sie aus; | beginnt eine Zeile</translation>
    </message>
    <message>
        <source>a first C, L or R aligns it; | starts a line, ~ the label while pressed</source>
        <translation>C, L oder R am Anfang richtet sie aus; | beginnt eine Zeile, ~ die Beschriftung im gedrückten Zustand</translation>
    </message>
    <message>
        <source>of the line, in pixels</source>
        <translation>Dicke der Linie, in Pixeln</translation>
    </message>
    <message>
        <source>Put new switches in a group of which only one is on</source>
        <translation>Neue Schalter zu einer Gruppe zusammenfassen, in der nur einer eingeschaltet ist</translation>
    </message>
    <message>
        <source>0 for no group</source>
        <translation>0 für keine Gruppe</translation>
    </message>
    <message>
        <source>Define a key</source>
        <translation>Taste definieren</translation>
    </message>
    <message>
        <source>Define a switch, which each touch turns on or off</source>
        <translation>Schalter definieren, den jede Berührung ein- oder ausschaltet</translation>
    </message>
    <message>
        <source>Define a key from a picture</source>
        <translation>Taste aus einem Bild definieren</translation>
    </message>
    <message>
        <source>Define a switch from a picture</source>
        <translation>Schalter aus einem Bild definieren</translation>
    </message>
    <message>
        <source>Define a key from the selected button</source>
        <translation>Taste aus dem gewählten Tastenbild definieren</translation>
    </message>
    <message>
        <source>Define a switch from the selected button</source>
        <translation>Schalter aus dem gewählten Tastenbild definieren</translation>
    </message>
    <message>
        <source>Define a key that opens a menu</source>
        <translation>Taste definieren, die ein Menü öffnet</translation>
    </message>
    <message>
        <source>touch macro or code on opening; 0 for none</source>
        <translation>Touchmakro oder Code beim Öffnen; 0 für nichts</translation>
    </message>
    <message>
        <source>touch macro or code on cancelling; 0 for none</source>
        <translation>Touchmakro oder Code beim Abbrechen; 0 für nichts</translation>
    </message>
    <message>
        <source>menu macro or code of the first item; the others follow</source>
        <translation>Menümakro oder Code des ersten Eintrags; die übrigen zählen weiter</translation>
    </message>
    <message>
        <source>direction (U down, O up, L, R), alignment (C, L, R), then label|item|item</source>
        <translation>Richtung (U unten, O oben, L, R), Ausrichtung (C, L, R), dann Beschriftung|Eintrag|Eintrag</translation>
    </message>
    <message>
        <source>Define an area in which a finger draws</source>
        <translation>Bereich zum Zeichnen mit dem Finger definieren</translation>
    </message>
    <message>
        <source>colour of the line</source>
        <translation>Farbe der Linie</translation>
    </message>
    <message>
        <source>Define an area that reports every touch with its place</source>
        <translation>Bereich definieren, der jede Berührung mit ihrer Position meldet</translation>
    </message>
    <message>
        <source>Let a finger set a bargraph</source>
        <translation>Bargraphen per Touch einstellbar machen</translation>
    </message>
    <message>
        <source>Let a finger set an instrument</source>
        <translation>Instrument per Touch einstellbar machen</translation>
    </message>
    <message>
        <source>Touch control</source>
        <translation>Touchsteuerung</translation>
    </message>
    <message>
        <source>its down or up code</source>
        <translation>Code beim Drücken oder Loslassen</translation>
    </message>
    <message>
        <source>Switch the touch panel on or off</source>
        <translation>Touchpanel ein- oder ausschalten</translation>
    </message>
    <message>
        <source>Show keys as pressed while they are touched</source>
        <translation>Tasten gedrückt darstellen, solange sie berührt werden</translation>
    </message>
    <message>
        <source>Beep when a key is touched</source>
        <translation>Beim Berühren einer Taste piepen</translation>
    </message>
    <message>
        <source>Vibrate when a key is touched</source>
        <translation>Beim Berühren einer Taste vibrieren</translation>
    </message>
    <message>
        <source>0 off, 1 weak to 3 strong</source>
        <translation>0 aus, 1 schwach bis 3 stark</translation>
    </message>
    <message>
        <source>Choose the sound for a kind of touch area</source>
        <translation>Ton für eine Art von Touchbereich wählen</translation>
    </message>
    <message>
        <source>0 all, 1 key, 2 switch, 3 bargraph, 4 instrument, 5 drawing area, 6 free area, 7 menu key, 8 menu item, 9 keyboard, 10 edit box</source>
        <translation>0 alle, 1 Taste, 2 Schalter, 3 Bargraph, 4 Instrument, 5 Zeichenbereich, 6 freier Bereich, 7 Menütaste, 8 Menüeintrag, 9 Tastatur, 10 Eingabefeld</translation>
    </message>
    <message>
        <source>0 for none; 255 keeps it</source>
        <translation>0 für keinen; 255 behält ihn bei</translation>
    </message>
    <message>
        <source>255 keeps it</source>
        <translation>255 behält sie bei</translation>
    </message>
    <message>
        <source>Choose when a value set by touch goes to the host</source>
        <translation>Wählen, wann ein per Touch eingestellter Wert an den Host geht</translation>
    </message>
    <message>
        <source>0 never, 1 on release, 2 on every change</source>
        <translation>0 nie, 1 beim Loslassen, 2 bei jeder Änderung</translation>
    </message>
    <message>
        <source>Swap the pressed and the normal look of a key</source>
        <translation>Gedrücktes und normales Aussehen einer Taste vertauschen</translation>
    </message>
    <message>
        <source>Turn a switch on or off</source>
        <translation>Schalter ein- oder ausschalten</translation>
    </message>
    <message>
        <source>Send a switch&apos;s state to the host</source>
        <translation>Zustand eines Schalters an den Host senden</translation>
    </message>
    <message>
        <source>Send the code of a group&apos;s active switch to the host</source>
        <translation>Code des aktiven Schalters einer Gruppe an den Host senden</translation>
    </message>
    <message>
        <source>group number</source>
        <translation>Gruppennummer</translation>
    </message>
    <message>
        <source>Remove touch areas by their code</source>
        <translation>Touchbereiche anhand ihres Codes entfernen</translation>
    </message>
    <message>
        <source>down or up code; 0 for all areas</source>
        <translation>Code beim Drücken oder Loslassen; 0 für alle Bereiche</translation>
    </message>
    <message>
        <source>Remove the touch area at a point</source>
        <translation>Touchbereich an einem Punkt entfernen</translation>
    </message>
    <message>
        <source>Start the adjustment of the touch panel</source>
        <translation>Abgleich des Touchpanels starten</translation>
    </message>
    <message>
        <source>Menus</source>
        <translation>Menüs</translation>
    </message>
    <message>
        <source>Set the colours of menus</source>
        <translation>Menüfarben festlegen</translation>
    </message>
    <message>
        <source>colour of the frame</source>
        <translation>Farbe des Rahmens</translation>
    </message>
    <message>
        <source>Select the font of menus</source>
        <translation>Schrift für Menüs wählen</translation>
    </message>
    <message>
        <source>Enlarge menus</source>
        <translation>Menüs vergrößern</translation>
    </message>
    <message>
        <source>Space out menus</source>
        <translation>Abstände in Menüs festlegen</translation>
    </message>
    <message>
        <source>Turn menus</source>
        <translation>Menüs drehen</translation>
    </message>
    <message>
        <source>Choose who opens the menu of a touched key</source>
        <translation>Wählen, wer das Menü einer berührten Taste öffnet</translation>
    </message>
    <message>
        <source>0 ask the host, 1 the display, 2 open the requested menu now</source>
        <translation>0 den Host fragen, 1 das Display, 2 das angeforderte Menü jetzt öffnen</translation>
    </message>
    <message>
        <source>Show a menu that commands operate</source>
        <translation>Menü anzeigen, das per Befehl bedient wird</translation>
    </message>
    <message>
        <source>the selected item, counted from 1</source>
        <translation>der gewählte Eintrag, ab 1 gezählt</translation>
    </message>
    <message>
        <source>separated by |</source>
        <translation>durch | getrennt</translation>
    </message>
    <message>
        <source>Select the next menu item</source>
        <translation>Nächsten Menüeintrag wählen</translation>
    </message>
    <message>
        <source>Select the previous menu item</source>
        <translation>Vorherigen Menüeintrag wählen</translation>
    </message>
    <message>
        <source>Close the menu and send the selected item to the host</source>
        <translation>Menü schließen und den gewählten Eintrag an den Host senden</translation>
    </message>
    <message>
        <source>Close the menu and run the selected item&apos;s menu macro</source>
        <translation>Menü schließen und das Menümakro des gewählten Eintrags ausführen</translation>
    </message>
    <message>
        <source>menu macro of the first item; the others follow</source>
        <translation>Menümakro des ersten Eintrags; die übrigen zählen weiter</translation>
    </message>
    <message>
        <source>Close the menu without a choice</source>
        <translation>Menü ohne Auswahl schließen</translation>
    </message>
    <message>
        <source>%1: the input has no voltage to calibrate with</source>
        <translation>%1: am Eingang liegt keine Spannung zum Kalibrieren an</translation>
    </message>
    <message>
        <source>%1: animation %2 is not playing</source>
        <translation>%1: Animation %2 läuft nicht</translation>
    </message>
    <message>
        <source>%1: bargraph %2 is not defined</source>
        <translation>%1: Bargraph %2 ist nicht definiert</translation>
    </message>
    <message>
        <source>%1: instrument %2 is not defined</source>
        <translation>%1: Instrument %2 ist nicht definiert</translation>
    </message>
    <message>
        <source>%1 is not emulated</source>
        <translation>%1 wird nicht emuliert</translation>
    </message>
    <message>
        <source>%1: %2 is %3, but must be %4</source>
        <translation>%1: %2 ist %3, muss aber %4 sein</translation>
    </message>
    <message>
        <source>%1: expected a scale such as %2</source>
        <translation>%1: erwartet wird eine Skalierung wie %2</translation>
    </message>
    <message>
        <source>%1: expected one of the letters %2</source>
        <translation>%1: erwartet wird einer der Buchstaben %2</translation>
    </message>
    <message>
        <source>%1: a write past the memory&apos;s end</source>
        <translation>%1: Schreibzugriff über das Speicherende hinaus</translation>
    </message>
    <message>
        <source>%1: edit box %2 is not defined</source>
        <translation>%1: Eingabefeld %2 ist nicht definiert</translation>
    </message>
    <message>
        <source>%1: the keyboard needs a layout from #KB and a place from #KP</source>
        <translation>%1: die Tastatur braucht eine Belegung von #KB und eine Position von #KP</translation>
    </message>
    <message>
        <source>%1: no key or switch has the code %2</source>
        <translation>%1: keine Taste und kein Schalter hat den Code %2</translation>
    </message>
    <message>
        <source>%1: the emulated touch panel needs no adjustment</source>
        <translation>%1: das emulierte Touchpanel braucht keinen Abgleich</translation>
    </message>
    <message>
        <source>%1 ends in the middle of a command</source>
        <translation>%1 endet mitten in einem Befehl</translation>
    </message>
    <message>
        <source>The touch panel is switched off with #AA 0.</source>
        <translation>Das Touchpanel ist mit #AA 0 abgeschaltet.</translation>
    </message>
    <message>
        <source>The touch has to wait: a macro is still running.</source>
        <translation>Die Berührung muss warten: Ein Makro läuft noch.</translation>
    </message>
    <message>
        <source>There is no touch area at %1, %2.</source>
        <translation>Bei %1, %2 liegt kein Touchbereich.</translation>
    </message>
    <message>
        <source>Both codes of this key are 0, so it runs no macro and sends nothing.</source>
        <translation>Beide Codes dieser Taste sind 0, daher führt sie kein Makro aus und sendet nichts.</translation>
    </message>
    <message>
        <source>This key runs %1, which is disabled.</source>
        <translation>Diese Taste ruft %1 auf, doch dieses Makro ist gesperrt.</translation>
    </message>
    <message>
        <source>switch %1</source>
        <translation>Schalter %1</translation>
    </message>
    <message>
        <source>bargraph %1</source>
        <translation>Bargraph %1</translation>
    </message>
    <message>
        <source>drawing area</source>
        <translation>Zeichenbereich</translation>
    </message>
    <message>
        <source>free area</source>
        <translation>freier Bereich</translation>
    </message>
    <message>
        <source>menu %1</source>
        <translation>Menü %1</translation>
    </message>
    <message>
        <source>keyboard</source>
        <translation>Tastatur</translation>
    </message>
    <message>
        <source>edit box %1</source>
        <translation>Eingabefeld %1</translation>
    </message>
    <message>
        <source>the matrix keypad has no key %1; #YM defines its size</source>
        <translation>die Matrixtastatur hat keine Taste %1; ihre Größe wird mit #YM festgelegt</translation>
    </message>
    <message>
        <source>%1 is not stored in the display</source>
        <translation>%1 ist nicht im Display gespeichert</translation>
    </message>
    <message>
        <source>all %1 touch areas are in use</source>
        <translation>alle %1 Touchbereiche sind belegt</translation>
    </message>
    <message>
        <source>%1 was not run: macros nest at most %2 deep</source>
        <translation>%1 wurde nicht ausgeführt: Makros lassen sich höchstens %2 Ebenen tief verschachteln</translation>
    </message>
    <message>
        <source>the picture has %1x%2 pixels; the display takes at most 255x255</source>
        <translation>das Bild hat %1x%2 Pixel; das Display erlaubt höchstens 255x255</translation>
    </message>
    <message>
        <source>the BLH picture is cut short</source>
        <translation>das BLH-Bild ist unvollständig</translation>
    </message>
    <message>
        <source>directory %1 points outside the memory image</source>
        <translation>Verzeichnis %1 zeigt aus dem Speicherabbild hinaus</translation>
    </message>
    <message>
        <source>expected each of these once, in any order: %1</source>
        <translation>erwartet: jeder dieser Namen genau einmal, in beliebiger Reihenfolge: %1</translation>
    </message>
    <message>
        <source>the glyphs have %1x%2 pixels; the display takes at most 255x255</source>
        <translation>die Glyphen haben %1x%2 Pixel; das Display erlaubt höchstens 255x255</translation>
    </message>
    <message>
        <source>the stored font is damaged</source>
        <translation>die gespeicherte Schrift ist beschädigt</translation>
    </message>
    <message>
        <source>cannot read the file: %1</source>
        <translation>die Datei lässt sich nicht lesen: %1</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es handelt sich um einen Ordner</translation>
    </message>
    <message>
        <source>it is larger than %1 MB</source>
        <translation>sie ist größer als %1 MB</translation>
    </message>
    <message>
        <source>cannot write the file: %1</source>
        <translation>die Datei lässt sich nicht schreiben: %1</translation>
    </message>
    <message>
        <source>the project needs %1 bytes, but the %2 has at most %3; the largest items are %4</source>
        <translation>das Projekt braucht %1 Bytes, aber das %2 hat höchstens %3; am größten sind %4</translation>
    </message>
    <message>
        <source>the tables and system macros need %1 bytes, but have only %2</source>
        <translation>die Tabellen und Systemmakros brauchen %1 Bytes, haben aber nur %2</translation>
    </message>
    <message>
        <source>the memory image is missing or cut short</source>
        <translation>das Speicherabbild fehlt oder ist unvollständig</translation>
    </message>
    <message>
        <source>the memory image is damaged: its checksum is %1 instead of %2</source>
        <translation>das Speicherabbild ist beschädigt: seine Prüfsumme ist %1 statt %2</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>a character code must be 0..255</source>
        <translation>ein Zeichencode muss im Bereich 0..255 liegen</translation>
    </message>
    <message>
        <source>expected a character code or a row of &apos;#&apos; and &apos;.&apos;</source>
        <translation>erwartet: ein Zeichencode oder eine Zeile aus &apos;#&apos; und &apos;.&apos;</translation>
    </message>
    <message>
        <source>the glyph exceeds %1 pixels</source>
        <translation>die Glyphe ist größer als %1 Pixel</translation>
    </message>
    <message>
        <source>the font has no glyphs</source>
        <translation>die Schrift hat keine Glyphen</translation>
    </message>
    <message>
        <source>there are %1 images; expected at most %2</source>
        <translation>es sind %1 Bilder; erwartet: höchstens %2</translation>
    </message>
    <message>
        <source>the images take more than %1 MB</source>
        <translation>die Bilder belegen mehr als %1 MB</translation>
    </message>
    <message>
        <source>this is not in the %1 format</source>
        <translation>die Daten liegen nicht im Format %1 vor</translation>
    </message>
    <message>
        <source>the %1 data is damaged or cut short</source>
        <translation>die %1-Daten sind beschädigt oder unvollständig</translation>
    </message>
    <message>
        <source>the picture is wider or higher than %1 pixels</source>
        <translation>das Bild ist breiter oder höher als %1 Pixel</translation>
    </message>
    <message>
        <source>cannot read the picture: %1</source>
        <translation>das Bild lässt sich nicht lesen: %1</translation>
    </message>
    <message>
        <source>a picture&apos;s name must end in .png, .bmp or .ppm</source>
        <translation>der Name eines Bildes muss auf .png, .bmp oder .ppm enden</translation>
    </message>
    <message>
        <source>%1x%2 pixels, %3-bit</source>
        <translation>%1x%2 Pixel, %3 Bit</translation>
    </message>
    <message>
        <source>%1, %2 images</source>
        <translation>%1, %2 Bilder</translation>
    </message>
    <message>
        <source>%1 lies outside the memory image</source>
        <translation>%1 liegt außerhalb des Speicherabbilds</translation>
    </message>
    <message>
        <source>the stored pattern is damaged</source>
        <translation>das gespeicherte Muster ist beschädigt</translation>
    </message>
    <message>
        <source>the stored border is damaged</source>
        <translation>der gespeicherte Rahmen ist beschädigt</translation>
    </message>
    <message>
        <source>cannot read the font %1</source>
        <translation>die Schrift %1 lässt sich nicht lesen</translation>
    </message>
    <message>
        <source>this is not an upload file for %1</source>
        <translation>dies ist keine Upload-Datei für %1</translation>
    </message>
    <message>
        <source>at byte %1: %2</source>
        <translation>bei Byte %1: %2</translation>
    </message>
    <message>
        <source>at byte %1: a write past the memory&apos;s end</source>
        <translation>bei Byte %1: Schreibzugriff über das Speicherende hinaus</translation>
    </message>
    <message>
        <source>the upload file is cut short</source>
        <translation>die Upload-Datei ist unvollständig</translation>
    </message>
    <message>
        <source>%1 of %2 bytes used</source>
        <translation>%1 von %2 Bytes belegt</translation>
    </message>
    <message>
        <source>Ask for the simulator, which always runs in eDIP Studio</source>
        <translation>Simulator anfordern, der in eDIP Studio ohnehin immer läuft</translation>
    </message>
    <message>
        <source>Name the upload file</source>
        <translation>Upload-Datei benennen</translation>
    </message>
    <message>
        <source>relative to the project&apos;s folder</source>
        <translation>relativ zum Projektordner</translation>
    </message>
    <message>
        <source>Compile another source file at this point</source>
        <translation>An dieser Stelle eine weitere Quelltextdatei übersetzen</translation>
    </message>
    <message>
        <source>usually ends in .kmi</source>
        <translation>endet meist auf .kmi</translation>
    </message>
    <message>
        <source>how often</source>
        <translation>wie oft</translation>
    </message>
    <message>
        <source>Set the folder of the files that the rest of this file names</source>
        <translation>Ordner für die Dateien festlegen, die der Rest dieser Datei nennt</translation>
    </message>
    <message>
        <source>relative to this file</source>
        <translation>relativ zu dieser Datei</translation>
    </message>
    <message>
        <source>Select the table that gives characters their codes</source>
        <translation>Tabelle wählen, die den Zeichen ihre Codes zuordnet</translation>
    </message>
    <message>
        <source>0 for none; lines like &apos;ä&apos; = $84 fill it</source>
        <translation>0 für keine; Zeilen wie &apos;ä&apos; = $84 füllen sie</translation>
    </message>
    <message>
        <source>bits a second</source>
        <translation>Bit pro Sekunde</translation>
    </message>
    <message>
        <source>Search for the display&apos;s baud rate before burning</source>
        <translation>Vor dem Programmieren die Baudrate des Displays suchen</translation>
    </message>
    <message>
        <source>Name the serial port for burning, as COM1, COM2 and so on</source>
        <translation>Serielle Schnittstelle zum Programmieren angeben, als COM1, COM2 usw.</translation>
    </message>
    <message>
        <source>Name the USB adapter for burning</source>
        <translation>USB-Adapter zum Programmieren angeben</translation>
    </message>
    <message>
        <source>its description</source>
        <translation>seine Beschreibung</translation>
    </message>
    <message>
        <source>Select one display on an RS-485 bus for burning</source>
        <translation>Ein Display am RS-485-Bus zum Programmieren wählen</translation>
    </message>
    <message>
        <source>the display&apos;s address</source>
        <translation>Adresse des Displays</translation>
    </message>
    <message>
        <source>Check the display&apos;s memory after burning</source>
        <translation>Speicher des Displays nach dem Programmieren prüfen</translation>
    </message>
    <message>
        <source>by which #ZF selects it</source>
        <translation>Nummer, mit der #ZF die Schrift wählt</translation>
    </message>
    <message>
        <source>Store a font</source>
        <translation>Schrift speichern</translation>
    </message>
    <message>
        <source>Store a font that is installed on this computer</source>
        <translation>Auf diesem Computer installierte Schrift speichern</translation>
    </message>
    <message>
        <source>the font&apos;s family</source>
        <translation>die Schriftfamilie</translation>
    </message>
    <message>
        <source>a Windows character set, such as 0 Western or 204 Cyrillic; or minus the first code, for Unicode regions</source>
        <translation>ein Windows-Zeichensatz, etwa 0 Westlich oder 204 Kyrillisch; für Unicode-Bereiche der erste Code mit Minuszeichen</translation>
    </message>
    <message>
        <source>0 regular, 1 bold, 2 italic, 3 both</source>
        <translation>0 normal, 1 fett, 2 kursiv, 3 beides</translation>
    </message>
    <message>
        <source>the characters, as in 48-57 + 65</source>
        <translation>die Zeichen, etwa 48-57 + 65</translation>
    </message>
    <message>
        <source>List the character widths of the following fonts in the log</source>
        <translation>Zeichenbreiten der folgenden Schriften im Protokoll auflisten</translation>
    </message>
    <message>
        <source>0 for no list</source>
        <translation>0 für keine Liste</translation>
    </message>
    <message>
        <source>Write a picture of each following font or animation</source>
        <translation>Von jeder folgenden Schrift oder Animation ein Bild ausgeben</translation>
    </message>
    <message>
        <source>0 nothing, 1 fonts, 2 animations, 3 both</source>
        <translation>0 nichts, 1 Schriften, 2 Animationen, 3 beides</translation>
    </message>
    <message>
        <source>Write each following WinFont as an FXT file</source>
        <translation>Jeden folgenden WinFont als FXT-Datei ausgeben</translation>
    </message>
    <message>
        <source>its look as a pressed key</source>
        <translation>Aussehen als gedrückte Taste</translation>
    </message>
    <message>
        <source>Store a picture</source>
        <translation>Bild speichern</translation>
    </message>
    <message>
        <source>by which #UI draws it</source>
        <translation>Nummer, mit der #UI das Bild zeichnet</translation>
    </message>
    <message>
        <source>by which commands name it; [page] may follow</source>
        <translation>Nummer, die Befehle dafür verwenden; [Seite] darf folgen</translation>
    </message>
    <message>
        <source>Store a picture for keys</source>
        <translation>Bild für Tasten speichern</translation>
    </message>
    <message>
        <source>Store a pattern of 8x8 pixels</source>
        <translation>Muster aus 8x8 Pixeln speichern</translation>
    </message>
    <message>
        <source>Store a border of 24x24 pixels</source>
        <translation>Rahmen aus 24x24 Pixeln speichern</translation>
    </message>
    <message>
        <source>Store an animation</source>
        <translation>Animation speichern</translation>
    </message>
    <message>
        <source>Store an instrument</source>
        <translation>Instrument speichern</translation>
    </message>
    <message>
        <source>an I16 file, or numbered pictures such as dial_???.png</source>
        <translation>eine I16-Datei oder nummerierte Bilder wie dial_???.png</translation>
    </message>
    <message>
        <source>Store a text that other texts can name</source>
        <translation>Text speichern, auf den andere Texte verweisen können</translation>
    </message>
    <message>
        <source>strings and character codes</source>
        <translation>Strings und Zeichencodes</translation>
    </message>
    <message>
        <source>Shrink the following pictures if they are larger</source>
        <translation>Folgende Bilder verkleinern, falls sie größer sind</translation>
    </message>
    <message>
        <source>1 keeps the shape, 0 squeezes to this size</source>
        <translation>1 erhält das Seitenverhältnis, 0 staucht auf diese Größe</translation>
    </message>
    <message>
        <source>Limit the colours of the following pictures</source>
        <translation>Farbtiefe der folgenden Bilder begrenzen</translation>
    </message>
    <message>
        <source>1, 4, 8 or 16 a pixel</source>
        <translation>1, 4, 8 oder 16 je Pixel</translation>
    </message>
    <message>
        <source>Choose which pictures are dithered to the display&apos;s colours</source>
        <translation>Wählen, welche Bilder per Dithering an die Farben des Displays angepasst werden</translation>
    </message>
    <message>
        <source>0 none, 1 true-colour ones, 2 those with a palette, 3 all</source>
        <translation>0 keine, 1 Echtfarbbilder, 2 Bilder mit Palette, 3 alle</translation>
    </message>
    <message>
        <source>Make the colour at one place of the following pictures transparent</source>
        <translation>In den folgenden Bildern die Farbe an einer Stelle transparent machen</translation>
    </message>
    <message>
        <source>0 none, 1 top left to 9 bottom right, row by row</source>
        <translation>0 keine, 1 oben links bis 9 unten rechts, zeilenweise</translation>
    </message>
    <message>
        <source>Cut an empty margin off the following pictures</source>
        <translation>Leeren Rand der folgenden Bilder abschneiden</translation>
    </message>
    <message>
        <source>0 none, 1 of one colour, 3 transparent; 2 and 4 the same, but only before shrinking</source>
        <translation>0 keinen, 1 einfarbigen, 3 transparenten; 2 und 4 ebenso, aber nur vor dem Verkleinern</translation>
    </message>
    <message>
        <source>Set the alpha below which a pixel is transparent</source>
        <translation>Alphawert festlegen, unter dem ein Pixel transparent ist</translation>
    </message>
    <message>
        <source>0 ignores alpha</source>
        <translation>0 ignoriert den Alphakanal</translation>
    </message>
    <message>
        <source>Apply the gamma that a PNG file names</source>
        <translation>In einer PNG-Datei angegebenen Gammawert anwenden</translation>
    </message>
    <message>
        <source>Choose when pictures and fonts are compressed</source>
        <translation>Wählen, wann Bilder und Schriften komprimiert werden</translation>
    </message>
    <message>
        <source>0 never, 1 always, 2 where it is shorter</source>
        <translation>0 nie, 1 immer, 2 wenn es Platz spart</translation>
    </message>
    <message>
        <source>Store only what changes from frame to frame; for cyclic animations</source>
        <translation>Nur Änderungen zwischen den Bildern speichern; für zyklische Animationen</translation>
    </message>
    <message>
        <source>Write the following macros to files for the host&apos;s firmware</source>
        <translation>Folgende Makros in Dateien für die Firmware des Hosts ausgeben</translation>
    </message>
    <message>
        <source>0 none, 1 C header, 2 binary, 3 both</source>
        <translation>0 nichts, 1 C-Header, 2 binär, 3 beides</translation>
    </message>
    <message>
        <source>C type of the array&apos;s elements</source>
        <translation>C-Typ der Array-Elemente</translation>
    </message>
    <message>
        <source>one file for all of them</source>
        <translation>eine Datei für alle</translation>
    </message>
    <message>
        <source>Start a macro, which #MN runs</source>
        <translation>Makro beginnen, das von #MN ausgeführt wird</translation>
    </message>
    <message>
        <source>Start a macro that a key with this code runs</source>
        <translation>Makro beginnen, das von einer Taste mit diesem Code ausgeführt wird</translation>
    </message>
    <message>
        <source>Start a macro that a menu item with this code runs</source>
        <translation>Makro beginnen, das von einem Menüeintrag mit diesem Code ausgeführt wird</translation>
    </message>
    <message>
        <source>Start a macro that runs when the inputs show this number</source>
        <translation>Makro beginnen, das läuft, wenn diese Zahl an den Eingängen anliegt</translation>
    </message>
    <message>
        <source>Start a macro for an input: 1..8 run when it falls, 9..16 when it rises</source>
        <translation>Makro für einen Eingang beginnen: 1..8 laufen bei fallender, 9..16 bei steigender Flanke</translation>
    </message>
    <message>
        <source>Start a macro for a key of the matrix keypad; 0 runs on release</source>
        <translation>Makro für eine Taste der Matrixtastatur beginnen; 0 läuft beim Loslassen</translation>
    </message>
    <message>
        <source>Start a macro for an event at an analogue input</source>
        <translation>Makro für ein Ereignis an einem Analogeingang beginnen</translation>
    </message>
    <message>
        <source>Start a macro that a process of #MD runs</source>
        <translation>Makro beginnen, das von einem Prozess aus #MD ausgeführt wird</translation>
    </message>
    <message>
        <source>Start the macro that runs at power-on</source>
        <translation>Makro beginnen, das beim Einschalten läuft</translation>
    </message>
    <message>
        <source>Start the macro that runs after a reset</source>
        <translation>Makro beginnen, das nach einem Reset läuft</translation>
    </message>
    <message>
        <source>Start the macro that runs after the firmware hung</source>
        <translation>Makro beginnen, das nach einem Hänger der Firmware läuft</translation>
    </message>
    <message>
        <source>Start the macro that runs after a dip in the supply</source>
        <translation>Makro beginnen, das nach einem Einbruch der Versorgungsspannung läuft</translation>
    </message>
    <message>
        <source>expected &apos;&gt;&apos; at the end of the file name</source>
        <translation>&apos;&gt;&apos; am Ende des Dateinamens erwartet</translation>
    </message>
    <message>
        <source>expected &apos;}&apos; at the end of the hexadecimal bytes</source>
        <translation>&apos;}&apos; am Ende der hexadezimalen Bytes erwartet</translation>
    </message>
    <message>
        <source>expected a closing quotation mark (%1)</source>
        <translation>schließendes Anführungszeichen (%1) erwartet</translation>
    </message>
    <message>
        <source>expected %1 before the end of the line</source>
        <translation>%1 vor dem Zeilenende erwartet</translation>
    </message>
    <message>
        <source>a command must start a line of its own</source>
        <translation>ein Befehl muss am Anfang einer eigenen Zeile stehen</translation>
    </message>
    <message>
        <source>expected %1, found %2</source>
        <translation>%1 erwartet, %2 gefunden</translation>
    </message>
    <message>
        <source>the expression is more than %1 levels deep</source>
        <translation>der Ausdruck ist mehr als %1 Ebenen tief verschachtelt</translation>
    </message>
    <message>
        <source>the name of a constant</source>
        <translation>Name einer Konstante</translation>
    </message>
    <message>
        <source>a number, a constant or a string</source>
        <translation>Zahl, Konstante oder String</translation>
    </message>
    <message>
        <source>the name of a string constant</source>
        <translation>Name einer String-Konstante</translation>
    </message>
    <message>
        <source>&apos;,&apos; or &apos;)&apos;</source>
        <translation>&apos;,&apos; oder &apos;)&apos;</translation>
    </message>
    <message>
        <source>%1 is not a number; expected the likes of 163, $A3 or %2</source>
        <translation>%1 ist keine Zahl; erwartet wird etwas wie 163, $A3 oder %2</translation>
    </message>
    <message>
        <source>the number %1 is too large</source>
        <translation>die Zahl %1 ist zu groß</translation>
    </message>
    <message>
        <source>expected pairs of hexadecimal digits between the braces</source>
        <translation>Paare von Hexadezimalziffern zwischen den geschweiften Klammern erwartet</translation>
    </message>
    <message>
        <source>Choose the display and name the project</source>
        <translation>Display wählen und Projekt benennen</translation>
    </message>
    <message>
        <source>the end of the line</source>
        <translation>Zeilenende</translation>
    </message>
    <message>
        <source>a command, a keyword or a constant</source>
        <translation>Befehl, Schlüsselwort oder Konstante</translation>
    </message>
    <message>
        <source>a value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Keywords</source>
        <translation>Schlüsselwörter</translation>
    </message>
    <message>
        <source>verification failed: the display still holds its old project. Its write protection seems to be on; %1</source>
        <translation>Prüfung fehlgeschlagen: das Display enthält noch das alte Projekt. Sein Schreibschutz scheint aktiv zu sein; %1</translation>
    </message>
    <message>
        <source>pin 19 (EEP_WP) must not be high</source>
        <translation>Pin 19 (EEP_WP) darf nicht auf High liegen</translation>
    </message>
    <message>
        <source>pin 19 (WP) must not be low</source>
        <translation>Pin 19 (WP) darf nicht auf Low liegen</translation>
    </message>
    <message>
        <source>after its restart the display no longer answers at its address</source>
        <translation>nach dem Neustart antwortet das Display nicht mehr unter seiner Adresse</translation>
    </message>
    <message>
        <source>%1. Only %2 of %3 bytes were sent, so the display&apos;s project may be damaged: burn again. If the display no longer answers, switch it on with its DPOM pin low</source>
        <translation>%1. Nur %2 von %3 Bytes wurden gesendet, daher kann das Projekt im Display beschädigt sein: Programmieren Sie erneut. Falls das Display nicht mehr antwortet, schalten Sie es mit dem Pin DPOM auf Low ein</translation>
    </message>
    <message>
        <source>firmware before V1.4 does not tell its checksum</source>
        <translation>Firmware vor V1.4 meldet keine Prüfsumme</translation>
    </message>
    <message>
        <source>the project is stored and verified, but the display must be restarted by hand: %1</source>
        <translation>das Projekt ist gespeichert und geprüft, aber das Display muss von Hand neu gestartet werden: %1</translation>
    </message>
    <message>
        <source>the %1 needs no calibration</source>
        <translation>das %1 braucht keine Kalibrierung</translation>
    </message>
    <message>
        <source>Firmware: %1</source>
        <translation>Firmware: %1</translation>
    </message>
    <message>
        <source>Directories: %1</source>
        <translation>Verzeichnisse: %1</translation>
    </message>
    <message>
        <source>This is the presumed order.</source>
        <translation>Dies ist die angenommene Reihenfolge.</translation>
    </message>
    <message>
        <source>This differs from the presumed order.</source>
        <translation>Dies weicht von der angenommenen Reihenfolge ab.</translation>
    </message>
    <message>
        <source>Pages: as presumed</source>
        <translation>Seiten: wie angenommen</translation>
    </message>
    <message>
        <source>Pages: not as presumed</source>
        <translation>Seiten: anders als angenommen</translation>
    </message>
    <message>
        <source>the display does not answer at %1 baud; check its power, the cable, the baud rate and that its address is %2</source>
        <translation>das Display antwortet nicht bei %1 Baud; prüfen Sie Stromversorgung, Kabel und Baudrate und ob es die Adresse %2 hat</translation>
    </message>
    <message>
        <source>the display has %1x%2 pixels, and so is none of %3</source>
        <translation>das Display hat %1x%2 Pixel und ist daher keines der Modelle %3</translation>
    </message>
    <message>
        <source>%1 at %2 baud</source>
        <translation>%1 mit %2 Baud</translation>
    </message>
    <message>
        <source>%1 at %2 baud, with its protocol off</source>
        <translation>%1 mit %2 Baud, Protokoll abgeschaltet</translation>
    </message>
    <message>
        <source>the project is for the %1, but this is an %2; nothing was written</source>
        <translation>das Projekt ist für das %1 bestimmt, aber dies ist ein %2; es wurde nichts geschrieben</translation>
    </message>
    <message>
        <source>the display takes commands but does not reply; a macro may be running in a loop (start the display with its DPOM pin low)</source>
        <translation>das Display nimmt Befehle an, antwortet aber nicht; vielleicht läuft ein Makro in einer Schleife (starten Sie das Display mit dem Pin DPOM auf Low)</translation>
    </message>
    <message>
        <source>cannot create the link: %1</source>
        <translation>der Link lässt sich nicht anlegen: %1</translation>
    </message>
    <message>
        <source>the pseudo-terminal failed: %1</source>
        <translation>Fehler im Pseudoterminal: %1</translation>
    </message>
    <message>
        <source>this system has no pseudo-terminals; use one of a pair of virtual ports</source>
        <translation>dieses System hat keine Pseudoterminals; verwenden Sie eine Seite eines virtuellen Schnittstellenpaars</translation>
    </message>
    <message>
        <source>the display does not answer; check its power, the cable and the baud rate</source>
        <translation>das Display antwortet nicht; prüfen Sie Stromversorgung, Kabel und Baudrate</translation>
    </message>
    <message>
        <source>the display keeps refusing packets; the line may be noisy, or a macro may be running in a loop (start the display with its DPOM pin low)</source>
        <translation>das Display weist Pakete immer wieder ab; vielleicht ist die Leitung gestört, oder ein Makro läuft in einer Schleife (starten Sie das Display mit dem Pin DPOM auf Low)</translation>
    </message>
    <message>
        <source>the display&apos;s replies keep arriving damaged; check the cable, or lower the baud rate</source>
        <translation>die Antworten des Displays kommen immer wieder beschädigt an; prüfen Sie das Kabel oder senken Sie die Baudrate</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>abgebrochen</translation>
    </message>
    <message>
        <source>cannot open the port: %1</source>
        <translation>die Schnittstelle lässt sich nicht öffnen: %1</translation>
    </message>
    <message>
        <source>the port cannot run at %1 baud</source>
        <translation>die Schnittstelle unterstützt %1 Baud nicht</translation>
    </message>
    <message>
        <source>there is no such port; check its name and the cable</source>
        <translation>diese Schnittstelle gibt es nicht; prüfen Sie den Namen und das Kabel</translation>
    </message>
    <message>
        <source>%1; check that this is a serial port</source>
        <translation>%1; prüfen Sie, ob dies eine serielle Schnittstelle ist</translation>
    </message>
    <message>
        <source>you lack the right to use it; join the group &apos;%1&apos; and log in again</source>
        <translation>Ihnen fehlt das Zugriffsrecht; treten Sie der Gruppe &apos;%1&apos; bei und melden Sie sich neu an</translation>
    </message>
    <message>
        <source>another program has it open; close that, or disconnect it from the port</source>
        <translation>ein anderes Programm hat sie geöffnet; beenden Sie es oder trennen Sie es von der Schnittstelle</translation>
    </message>
    <message>
        <source>too many packets get lost; check the cable, or lower the baud rate</source>
        <translation>zu viele Pakete gehen verloren; prüfen Sie das Kabel oder senken Sie die Baudrate</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Also look for files in this copy of the vendor&apos;s library.</source>
        <translation>Dateien auch in dieser Kopie der Herstellerbibliothek suchen.</translation>
    </message>
    <message>
        <source>Define a constant before the first line.</source>
        <translation>Eine Konstante vor der ersten Zeile definieren.</translation>
    </message>
    <message>
        <source>Switch a warning off, as in -Wno-off-screen.</source>
        <translation>Eine Warnung abschalten, etwa mit -Wno-off-screen.</translation>
    </message>
    <message>
        <source>Treat warnings as errors.</source>
        <translation>Warnungen als Fehler behandeln.</translation>
    </message>
    <message>
        <source>One of %1.</source>
        <translation>Eines der Modelle %1.</translation>
    </message>
    <message>
        <source>A serial port, such as COM3 or /dev/ttyUSB0.</source>
        <translation>Eine serielle Schnittstelle, etwa COM3 oder /dev/ttyUSB0.</translation>
    </message>
    <message>
        <source>Its speed; %1 unless given.</source>
        <translation>Ihre Baudrate; ohne Angabe %1.</translation>
    </message>
    <message>
        <source>The display&apos;s port; &apos;edip ports&apos; lists them.</source>
        <translation>Die Schnittstelle des Displays; &apos;edip ports&apos; listet alle auf.</translation>
    </message>
    <message>
        <source>Its speed; searched for unless given.</source>
        <translation>Ihre Baudrate; wird ohne Angabe gesucht.</translation>
    </message>
    <message>
        <source>The display&apos;s RS-485 address.</source>
        <translation>Die RS-485-Adresse des Displays.</translation>
    </message>
    <message>
        <source>unexpected argument &apos;%1&apos;</source>
        <translation>unerwartetes Argument &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the input file is missing</source>
        <translation>die Eingabedatei fehlt</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1 fehlt</translation>
    </message>
    <message>
        <source>%1 takes a number from %2 to %3</source>
        <translation>%1 erwartet eine Zahl von %2 bis %3</translation>
    </message>
    <message>
        <source>expected -Wno-NAME</source>
        <translation>erwartet: -Wno-NAME</translation>
    </message>
    <message>
        <source>--library: &apos;%1&apos; is not a folder</source>
        <translation>--library: &apos;%1&apos; ist kein Ordner</translation>
    </message>
    <message>
        <source>usage: %1</source>
        <translation>Aufruf: %1</translation>
    </message>
    <message>
        <source>The checksum differs; sending everything again</source>
        <translation>Die Prüfsumme weicht ab; alles wird erneut gesendet</translation>
    </message>
    <message>
        <source>Verifying</source>
        <translation>Prüfung läuft</translation>
    </message>
    <message>
        <source>Sent %1%, %2</source>
        <translation>%1% gesendet, %2</translation>
    </message>
    <message>
        <source>Calibrating; this erases the project and the fonts in the display</source>
        <translation>Kalibrierung läuft; dabei werden das Projekt und die Schriften im Display gelöscht</translation>
    </message>
    <message>
        <source>No calibration is stored.</source>
        <translation>Es ist keine Kalibrierung gespeichert.</translation>
    </message>
    <message>
        <source>Send the whole file, whatever the display holds.</source>
        <translation>Die ganze Datei senden, unabhängig vom Inhalt des Displays.</translation>
    </message>
    <message>
        <source>Do not compare the display&apos;s checksum afterwards.</source>
        <translation>Die Prüfsumme des Displays danach nicht vergleichen.</translation>
    </message>
    <message>
        <source>Calibrate first, if the build rests on a guess.</source>
        <translation>Zuerst kalibrieren, falls die Übersetzung auf einer Annahme beruht.</translation>
    </message>
    <message>
        <source>Found an %1</source>
        <translation>Gefunden: %1</translation>
    </message>
    <message>
        <source>add --calibrate to measure this model&apos;s flash directories first</source>
        <translation>geben Sie --calibrate an, um zuerst die Flash-Verzeichnisse dieses Modells zu ermitteln</translation>
    </message>
    <message>
        <source>Burnt and verified: %1</source>
        <translation>Programmiert und geprüft: %1</translation>
    </message>
    <message>
        <source>Sent, not verified: %1</source>
        <translation>Gesendet, nicht geprüft: %1</translation>
    </message>
    <message>
        <source>Print what is stored, as for a bug report.</source>
        <translation>Die gespeicherten Daten ausgeben, etwa für einen Fehlerbericht.</translation>
    </message>
    <message>
        <source>Go back to the presumed directories of --model.</source>
        <translation>Zu den angenommenen Verzeichnissen von --model zurückkehren.</translation>
    </message>
    <message>
        <source>Compile a project into an upload file.</source>
        <translation>Ein Projekt in eine Upload-Datei übersetzen.</translation>
    </message>
    <message>
        <source>Run it in the emulator.</source>
        <translation>Ein Projekt im Emulator ausführen.</translation>
    </message>
    <message>
        <source>Be a display on a serial port.</source>
        <translation>Ein Display an einer seriellen Schnittstelle emulieren.</translation>
    </message>
    <message>
        <source>Store it in a display.</source>
        <translation>Ein Projekt in einem Display speichern.</translation>
    </message>
    <message>
        <source>Save what a display shows.</source>
        <translation>Den Bildschirminhalt eines Displays speichern.</translation>
    </message>
    <message>
        <source>Send a part of the source to a display without burning it.</source>
        <translation>Einen Teil des Quelltexts an ein Display senden, ohne es zu programmieren.</translation>
    </message>
    <message>
        <source>Send typed commands, and show both directions.</source>
        <translation>Eingegebene Befehle senden und beide Richtungen anzeigen.</translation>
    </message>
    <message>
        <source>Tell the model, baud rate and memory use of a display.</source>
        <translation>Modell, Baudrate und Speicherbelegung eines Displays anzeigen.</translation>
    </message>
    <message>
        <source>List the serial ports.</source>
        <translation>Die seriellen Schnittstellen auflisten.</translation>
    </message>
    <message>
        <source>List what an upload file holds, and check its checksums.</source>
        <translation>Den Inhalt einer Upload-Datei auflisten und ihre Prüfsummen kontrollieren.</translation>
    </message>
    <message>
        <source>Turn an upload file back into a project.</source>
        <translation>Eine Upload-Datei in ein Projekt zurückübersetzen.</translation>
    </message>
    <message>
        <source>List a model&apos;s commands.</source>
        <translation>Die Befehle eines Modells auflisten.</translation>
    </message>
    <message>
        <source>INPUT is a .kmc, .eep or .df file. Add --help to a subcommand for its options.</source>
        <translation>INPUT ist eine .kmc-, .eep- oder .df-Datei. --help nach einem Unterbefehl zeigt dessen Optionen.</translation>
    </message>
    <message>
        <source>there is not enough memory for this input</source>
        <translation>der Arbeitsspeicher reicht für diese Eingabe nicht aus</translation>
    </message>
    <message>
        <source>there is no subcommand &apos;%1&apos;</source>
        <translation>es gibt keinen Unterbefehl &apos;%1&apos;</translation>
    </message>
    <message>
        <source>give an input file or --model</source>
        <translation>geben Sie eine Eingabedatei oder --model an</translation>
    </message>
    <message>
        <source>this is for the %1, not the %2</source>
        <translation>diese Datei ist für das %1 bestimmt, nicht für das %2</translation>
    </message>
    <message>
        <source>Read %1%, %2</source>
        <translation>%1% gelesen, %2</translation>
    </message>
    <message>
        <source>the display&apos;s picture has another size</source>
        <translation>das Bild des Displays hat eine andere Größe</translation>
    </message>
    <message>
        <source>Memory: %1 bytes of %2 kB used, checksum %3</source>
        <translation>Speicher: %1 Bytes von %2 kB belegt, Prüfsumme %3</translation>
    </message>
    <message>
        <source>Memory: %1 bytes of %2 kB used, checksum %3, which is wrong</source>
        <translation>Speicher: %1 Bytes von %2 kB belegt, Prüfsumme %3 (falsch)</translation>
    </message>
    <message>
        <source>The picture, as .png, .bmp or .ppm.</source>
        <translation>Das Bild, als .png, .bmp oder .ppm.</translation>
    </message>
    <message>
        <source>Fail unless the display shows this picture.</source>
        <translation>Fehler melden, wenn das Display nicht dieses Bild zeigt.</translation>
    </message>
    <message>
        <source>Go on after the input has ended, until Ctrl+C.</source>
        <translation>Nach dem Ende der Eingabe weiterlaufen, bis Strg+C gedrückt wird.</translation>
    </message>
    <message>
        <source>Also save the lines to this file.</source>
        <translation>Die Zeilen auch in dieser Datei speichern.</translation>
    </message>
    <message>
        <source>Follow these steps after power-on.</source>
        <translation>Nach dem Einschalten diese Schritte ausführen.</translation>
    </message>
    <message>
        <source>Save the last picture as .png, .bmp or .ppm.</source>
        <translation>Das letzte Bild als .png, .bmp oder .ppm speichern.</translation>
    </message>
    <message>
        <source>First make the script expect what happens now.</source>
        <translation>Zuerst das jetzige Verhalten als Erwartung ins Skript übernehmen.</translation>
    </message>
    <message>
        <source>The display has started.</source>
        <translation>Das Display ist gestartet.</translation>
    </message>
    <message>
        <source>Make a new serial port, and this symbolic link to it.</source>
        <translation>Eine neue serielle Schnittstelle und diesen symbolischen Link darauf anlegen.</translation>
    </message>
    <message>
        <source>Take and send bare bytes instead of packets.</source>
        <translation>Rohe Bytes statt Paketen empfangen und senden.</translation>
    </message>
    <message>
        <source>Print what goes over the line.</source>
        <translation>Den Datenverkehr auf der Leitung ausgeben.</translation>
    </message>
    <message>
        <source>Ignore burns, as with the protection pin set.</source>
        <translation>Programmierungen ignorieren, wie bei aktivem Schreibschutz-Pin.</translation>
    </message>
    <message>
        <source>Look for objects in these flash directories.</source>
        <translation>Objekte in diesen Flash-Verzeichnissen suchen.</translation>
    </message>
    <message>
        <source>give either --pty or --port</source>
        <translation>geben Sie entweder --pty oder --port an</translation>
    </message>
    <message>
        <source>An emulated %1 is listening on %2. Stop it with Ctrl+C.</source>
        <translation>Ein emuliertes %1 ist an %2 empfangsbereit. Beenden Sie es mit Strg+C.</translation>
    </message>
    <message>
        <source>The upload file; beside the source unless given.</source>
        <translation>Die Upload-Datei; ohne Angabe neben dem Quelltext.</translation>
    </message>
    <message>
        <source>Let the source write files outside the project&apos;s folder.</source>
        <translation>Dem Quelltext erlauben, Dateien außerhalb des Projektordners zu schreiben.</translation>
    </message>
    <message>
        <source>the source would write this file, outside the project&apos;s folder; add --allow-outside to let it</source>
        <translation>der Quelltext würde diese Datei außerhalb des Projektordners schreiben; mit --allow-outside erlauben Sie das</translation>
    </message>
    <message>
        <source>The C header to write.</source>
        <translation>Die zu schreibende C-Headerdatei.</translation>
    </message>
    <message>
        <source>give either --lines or --macro-at</source>
        <translation>geben Sie entweder --lines oder --macro-at an</translation>
    </message>
    <message>
        <source>--lines takes a line or a range, such as 12 or 12-20</source>
        <translation>--lines erwartet eine Zeile oder einen Bereich, etwa 12 oder 12-20</translation>
    </message>
    <message>
        <source>the project does not include this file</source>
        <translation>das Projekt bindet diese Datei nicht ein</translation>
    </message>
    <message>
        <source>Send the commands in these lines.</source>
        <translation>Die Befehle in diesen Zeilen senden.</translation>
    </message>
    <message>
        <source>Send the macro that this line is in.</source>
        <translation>Das Makro senden, in dem diese Zeile steht.</translation>
    </message>
    <message>
        <source>Count lines in this include.</source>
        <translation>Die Zeilen in dieser Include-Datei zählen.</translation>
    </message>
    <message>
        <source>Send again after each save, until Ctrl+C.</source>
        <translation>Nach jedem Speichern erneut senden, bis Strg+C gedrückt wird.</translation>
    </message>
    <message>
        <source>The folder for main.kmc and its assets.</source>
        <translation>Der Ordner für main.kmc und die Ressourcen.</translation>
    </message>
    <message>
        <source>%1:%2 left</source>
        <translation>noch %1:%2</translation>
    </message>
    <message>
        <source>%1; only changes were sent, %2 bytes</source>
        <translation>%1; nur Änderungen wurden gesendet, %2 Bytes</translation>
    </message>
    <message>
        <source>%1; it took %2 attempts</source>
        <translation>%1; %2 Versuche waren nötig</translation>
    </message>
    <message>
        <source>repeat the last reply</source>
        <translation>letzte Antwort wiederholen</translation>
    </message>
    <message>
        <source>tell the protocol&apos;s settings</source>
        <translation>Protokolleinstellungen abfragen</translation>
    </message>
    <message>
        <source>select address %1</source>
        <translation>Adresse %1 auswählen</translation>
    </message>
    <message>
        <source>deselect address %1</source>
        <translation>Adresse %1 abwählen</translation>
    </message>
    <message>
        <source>an unfinished packet has timed out</source>
        <translation>Timeout bei einem unvollständigen Paket</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>keine Antwort</translation>
    </message>
    <message>
        <source>wrong checksum; it should be %1</source>
        <translation>falsche Prüfsumme; richtig wäre %1</translation>
    </message>
    <message>
        <source>retry</source>
        <translation>Wiederholung</translation>
    </message>
    <message>
        <source>NAK: the packet is discarded</source>
        <translation>NAK: das Paket wird verworfen</translation>
    </message>
    <message>
        <source>the reply is damaged</source>
        <translation>die Antwort ist beschädigt</translation>
    </message>
    <message>
        <source>outside any packet, and so ignored</source>
        <translation>außerhalb eines Pakets, daher ignoriert</translation>
    </message>
    <message>
        <source>no port is chosen, and the source names none</source>
        <translation>es ist keine Schnittstelle gewählt, und der Quelltext nennt keine</translation>
    </message>
    <message>
        <source>the source names %1, which is not attached; choose a port</source>
        <translation>der Quelltext nennt %1, doch diese Schnittstelle ist nicht angeschlossen; wählen Sie eine aus</translation>
    </message>
    <message>
        <source>the source names %1, which fits %2; choose a port</source>
        <translation>der Quelltext nennt %1, was auf %2 passt; wählen Sie eine Schnittstelle</translation>
    </message>
    <message>
        <source>%1 lies outside %2</source>
        <translation>%1 liegt außerhalb von %2</translation>
    </message>
    <message>
        <source>there is no step &apos;%1&apos;</source>
        <translation>es gibt keinen Schritt &apos;%1&apos;</translation>
    </message>
    <message>
        <source>expected the end of the line, found &apos;%1&apos;</source>
        <translation>erwartet: das Zeilenende; gefunden: &apos;%1&apos;</translation>
    </message>
    <message>
        <source>expected %1, a number from %2 to %3</source>
        <translation>erwartet: %1, eine Zahl von %2 bis %3</translation>
    </message>
    <message>
        <source>the %1 has no inputs</source>
        <translation>das %1 hat keine Eingänge</translation>
    </message>
    <message>
        <source>the level</source>
        <translation>der Pegel</translation>
    </message>
    <message>
        <source>expected a byte in hexadecimal, such as 1B</source>
        <translation>erwartet: ein hexadezimales Byte wie 1B</translation>
    </message>
    <message>
        <source>expected the name of a picture file</source>
        <translation>erwartet: der Name einer Bilddatei</translation>
    </message>
    <message>
        <source>no reply</source>
        <translation>keine Antwort</translation>
    </message>
    <message>
        <source>expected %1, but got %2</source>
        <translation>erwartet: %1; erhalten: %2</translation>
    </message>
    <message>
        <source>%1 has %2x%3 pixels, but the screen has %4x%5</source>
        <translation>%1 hat %2x%3 Pixel, aber der Bildschirm hat %4x%5</translation>
    </message>
    <message>
        <source>%1; see %2.actual.png and %2.diff.png</source>
        <translation>%1; siehe %2.actual.png und %2.diff.png</translation>
    </message>
    <message>
        <source>restart</source>
        <translation>Neustart</translation>
    </message>
    <message>
        <source>padding</source>
        <translation>Füllbytes</translation>
    </message>
    <message>
        <source>terminal text %1</source>
        <translation>Terminaltext %1</translation>
    </message>
    <message>
        <source>decoding went astray: these bytes are left over after %1. A coordinate of the %2 has %3 bits</source>
        <translation>die Dekodierung ist aus dem Tritt geraten: diese Bytes bleiben nach %1 übrig. Eine Koordinate des %2 hat %3 Bit</translation>
    </message>
    <message>
        <source>pending: a command has only just begun</source>
        <translation>ausstehend: ein Befehl hat gerade erst begonnen</translation>
    </message>
    <message>
        <source>pending: %1 waits for a separator after its last number</source>
        <translation>ausstehend: %1 wartet auf ein Trennzeichen nach der letzten Zahl</translation>
    </message>
    <message>
        <source>pending: %1 waits for more bytes</source>
        <translation>ausstehend: %1 wartet auf weitere Bytes</translation>
    </message>
    <message>
        <source>cannot write the settings file %1</source>
        <translation>die Einstellungsdatei %1 lässt sich nicht schreiben</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>E&amp;infügen</translation>
    </message>
    <message>
        <source>no objects have been copied</source>
        <translation>es wurden keine Objekte kopiert</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>Lö&amp;schen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>A&amp;lles auswählen</translation>
    </message>
    <message>
        <source>&amp;Edit Label</source>
        <translation>&amp;Beschriftung bearbeiten</translation>
    </message>
    <message>
        <source>the order changes for one object at a time</source>
        <translation>die Reihenfolge lässt sich nur für einzelne Objekte ändern</translation>
    </message>
    <message>
        <source>Bring to &amp;Front</source>
        <translation>In den &amp;Vordergrund</translation>
    </message>
    <message>
        <source>Bring For&amp;ward</source>
        <translation>Eine Ebene &amp;nach vorn</translation>
    </message>
    <message>
        <source>Send Bac&amp;kward</source>
        <translation>Eine Ebene nach hin&amp;ten</translation>
    </message>
    <message>
        <source>Send to &amp;Back</source>
        <translation>In den &amp;Hintergrund</translation>
    </message>
    <message>
        <source>Align Left Edges</source>
        <translation>Links ausrichten</translation>
    </message>
    <message>
        <source>Centre Horizontally</source>
        <translation>Horizontal zentrieren</translation>
    </message>
    <message>
        <source>Align Right Edges</source>
        <translation>Rechts ausrichten</translation>
    </message>
    <message>
        <source>Align Top Edges</source>
        <translation>Oben ausrichten</translation>
    </message>
    <message>
        <source>Centre Vertically</source>
        <translation>Vertikal zentrieren</translation>
    </message>
    <message>
        <source>Align Bottom Edges</source>
        <translation>Unten ausrichten</translation>
    </message>
    <message>
        <source>Distribute Horizontally</source>
        <translation>Horizontal verteilen</translation>
    </message>
    <message>
        <source>Distribute Vertically</source>
        <translation>Vertikal verteilen</translation>
    </message>
    <message>
        <source>Same Width as the First</source>
        <translation>Breite wie erstes Objekt</translation>
    </message>
    <message>
        <source>Same Height as the First</source>
        <translation>Höhe wie erstes Objekt</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>Ausrichtung</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Edit Layouts…</source>
        <translation>Belegungen bearbeiten…</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Changes the constant, and so all that uses it</source>
        <translation>Ändert die Konstante und damit alles, was sie verwendet</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>Go to screen</source>
        <translation>Zu Bildschirm</translation>
    </message>
    <message>
        <source>The host</source>
        <translation>Host</translation>
    </message>
    <message>
        <source>Text, as source</source>
        <translation>Text als Quelltext</translation>
    </message>
    <message>
        <source>Select an object, or place one from the palette.</source>
        <translation>Wählen Sie ein Objekt aus oder platzieren Sie eines aus der Palette.</translation>
    </message>
    <message>
        <source>Keyboard Layouts</source>
        <translation>Tastaturbelegungen</translation>
    </message>
    <message>
        <source>One line is a row of keys; a repeated character makes a wider key.
\1 to \4 show that layout, \5 is shift and \6 caps lock.
\8 deletes a character, \A cancels, \C clears and \D sends.</source>
        <translation>Jede Zeile ist eine Tastenreihe; ein wiederholtes Zeichen verbreitert die Taste.
\1 bis \4 zeigen die jeweilige Belegung, \5 ist die Umschalt-, \6 die Feststelltaste.
\8 löscht ein Zeichen, \A bricht ab, \C löscht alles und \D sendet.</translation>
    </message>
    <message>
        <source>Layout %1</source>
        <translation>Belegung %1</translation>
    </message>
    <message>
        <source>Numeric</source>
        <translation>Numerisch</translation>
    </message>
    <message>
        <source>On entering</source>
        <translation>Beim Aktivieren</translation>
    </message>
    <message>
        <source>Active back</source>
        <translation>Hintergrund aktiv</translation>
    </message>
    <message>
        <source>Active text</source>
        <translation>Text aktiv</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Hintergrund</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Unten</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Button</source>
        <translation>Tastenbild</translation>
    </message>
    <message>
        <source>Character</source>
        <translation>Zeichen</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>On leaving</source>
        <translation>Beim Verlassen</translation>
    </message>
    <message>
        <source>Code on press</source>
        <translation>Drückcode</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Horizontal</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Vertikal</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllung</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Erste Nummer</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Schrift</translation>
    </message>
    <message>
        <source>Foreground</source>
        <translation>Vordergrund</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Rahmen</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Inner</source>
        <translation>Innen</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Eintrag</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Sichern</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Belegung</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Letter font</source>
        <translation>Zeichenschrift</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Macro</source>
        <translation>Makro</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Outer</source>
        <translation>Außen</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Pressed</source>
        <translation>Gedrückt</translation>
    </message>
    <message>
        <source>Pressed back</source>
        <translation>Hintergr. gedrückt</translation>
    </message>
    <message>
        <source>Pressed fill</source>
        <translation>Füllung gedrückt</translation>
    </message>
    <message>
        <source>Pressed front</source>
        <translation>Vordergr. gedrückt</translation>
    </message>
    <message>
        <source>Pressed inner</source>
        <translation>Innen gedrückt</translation>
    </message>
    <message>
        <source>Pressed outer</source>
        <translation>Außen gedrückt</translation>
    </message>
    <message>
        <source>Special border</source>
        <translation>Rahmen Sondertaste</translation>
    </message>
    <message>
        <source>Special letters</source>
        <translation>Zeichen Sondertaste</translation>
    </message>
    <message>
        <source>Special words</source>
        <translation>Wort Sondertaste</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Stil</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Dicke</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Code on release</source>
        <translation>Loslasscode</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Word font</source>
        <translation>Wortschrift</translation>
    </message>
    <message>
        <source>Zoom across</source>
        <translation>Zoom horizontal</translation>
    </message>
    <message>
        <source>Zoom down</source>
        <translation>Zoom vertikal</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Toggle Co&amp;mment</source>
        <translation>K&amp;ommentar umschalten</translation>
    </message>
    <message>
        <source>&amp;Indent</source>
        <translation>Ei&amp;nrücken</translation>
    </message>
    <message>
        <source>U&amp;nindent</source>
        <translation>A&amp;usrücken</translation>
    </message>
    <message>
        <source>Increase Num&amp;ber</source>
        <translation>&amp;Zahl erhöhen</translation>
    </message>
    <message>
        <source>&amp;Decrease Number</source>
        <translation>Zahl &amp;verringern</translation>
    </message>
    <message>
        <source>&amp;Fold or Unfold All Macros</source>
        <translation>Alle &amp;Makros ein- oder ausklappen</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Suchen…</translation>
    </message>
    <message>
        <source>R&amp;eplace…</source>
        <translation>&amp;Ersetzen…</translation>
    </message>
    <message>
        <source>Find in Pro&amp;ject…</source>
        <translation>Im &amp;Projekt suchen…</translation>
    </message>
    <message>
        <source>Find Ne&amp;xt</source>
        <translation>Wei&amp;tersuchen</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>Rü&amp;ckwärts suchen</translation>
    </message>
    <message>
        <source>%1 is an upload file. Turn it into a project in this new folder?

%2</source>
        <translation>%1 ist eine Upload-Datei. Daraus ein Projekt in diesem neuen Ordner erstellen?

%2</translation>
    </message>
    <message>
        <source>&amp;Other Folder…</source>
        <translation>Anderer O&amp;rdner…</translation>
    </message>
    <message>
        <source>Folder for the Project</source>
        <translation>Ordner für das Projekt</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Source</source>
        <translation>&amp;Quelltext</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Desi&amp;gn</source>
        <translation>&amp;Entwurf</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>A&amp;usführen</translation>
    </message>
    <message>
        <source>&amp;Display</source>
        <translation>Dis&amp;play</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Tool bar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>Mend the errors in the source first.</source>
        <translation>Beheben Sie zuerst die Fehler im Quelltext.</translation>
    </message>
    <message>
        <source>Export Host Header</source>
        <translation>Host-Header exportieren</translation>
    </message>
    <message>
        <source>C headers (*.h)</source>
        <translation>C-Header (*.h)</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 geschrieben</translation>
    </message>
    <message>
        <source>Save Instrument</source>
        <translation>Instrument speichern</translation>
    </message>
    <message>
        <source>Instruments (*.i16 *.I16)</source>
        <translation>Instrumente (*.i16 *.I16)</translation>
    </message>
    <message>
        <source>The %1 has no instruments.</source>
        <translation>Das %1 hat keine Instrumente.</translation>
    </message>
    <message>
        <source>Edit Instrument</source>
        <translation>Instrument bearbeiten</translation>
    </message>
    <message>
        <source>Export Host &amp;Header…</source>
        <translation>&amp;Host-Header exportieren…</translation>
    </message>
    <message>
        <source>New &amp;Instrument…</source>
        <translation>Neues &amp;Instrument…</translation>
    </message>
    <message>
        <source>&amp;Edit Instrument…</source>
        <translation>Instrument &amp;bearbeiten…</translation>
    </message>
    <message>
        <source>No line of this project has drawn at %1, %2.</source>
        <translation>Keine Zeile dieses Projekts hat bei %1, %2 gezeichnet.</translation>
    </message>
    <message>
        <source>%1, state %2</source>
        <translation>%1, Zustand %2</translation>
    </message>
    <message>
        <source>the project has no instrument yet; make one with Design &gt; New Instrument</source>
        <translation>das Projekt hat noch kein Instrument; legen Sie eines mit Entwurf &gt; Neues Instrument an</translation>
    </message>
    <message>
        <source>the project has no picture or animation for this yet; add one in the Assets panel</source>
        <translation>das Projekt hat dafür noch kein Bild und keine Animation; fügen Sie im Bereich „Ressourcen“ etwas hinzu</translation>
    </message>
    <message>
        <source>the script has no steps</source>
        <translation>das Skript enthält keine Schritte</translation>
    </message>
    <message>
        <source>%1 objects. A style changes for all that have it.</source>
        <translation>%1 Objekte. Ein Stil ändert sich für alle, die ihn haben.</translation>
    </message>
    <message>
        <source>the picture takes more than %1 MB</source>
        <translation>das Bild belegt mehr als %1 MB</translation>
    </message>
    <message>
        <source>there is no code page &apos;%1&apos;</source>
        <translation>eine Codepage &apos;%1&apos; gibt es nicht</translation>
    </message>
    <message>
        <source>read in the code page %1</source>
        <translation>gelesen in der Codepage %1</translation>
    </message>
    <message>
        <source>expected the height in pixels after the file, as in: %1</source>
        <translation>erwartet: nach der Datei die Höhe in Pixeln, wie in: %1</translation>
    </message>
    <message>
        <source>the %1 cannot show smooth fonts; leave the colours out</source>
        <translation>das %1 kann keine geglätteten Schriften zeigen; die Farben weglassen</translation>
    </message>
    <message>
        <source>expected the background&apos;s colour after the ink&apos;s</source>
        <translation>erwartet: nach der Schriftfarbe die des Hintergrunds</translation>
    </message>
    <message>
        <source>expected 1 to %1 characters</source>
        <translation>erwartet: 1 bis %1 Zeichen</translation>
    </message>
    <message>
        <source>the typeface &apos;%1&apos; lacks %2; choose another, or leave that out</source>
        <translation>der Schriftart &apos;%1&apos; fehlt %2; eine andere wählen oder das weglassen</translation>
    </message>
    <message>
        <source>the fonts take more than %1 MB</source>
        <translation>die Schriften brauchen mehr als %1 MB</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a bitmap font, and needs a height of at least %2</source>
        <translation>&apos;%1&apos; ist eine Pixelschrift und braucht mindestens die Höhe %2</translation>
    </message>
    <message>
        <source>the glyph for %1 in &apos;%2&apos; is damaged, or far too large</source>
        <translation>die Glyphe für %1 in &apos;%2&apos; ist beschädigt oder viel zu groß</translation>
    </message>
    <message>
        <source>the glyphs take more than %1 MB</source>
        <translation>die Glyphen brauchen mehr als %1 MB</translation>
    </message>
    <message>
        <source>the terminal&apos;s font</source>
        <translation>Terminalschrift</translation>
    </message>
    <message>
        <source>%1 (code %2 in code table %3)</source>
        <translation>%1 (Code %2 in Codetabelle %3)</translation>
    </message>
    <message>
        <source>add it to the characters in the font&apos;s line</source>
        <translation>bei den Zeichen in der Zeile der Schrift ergänzen</translation>
    </message>
    <message>
        <source>Add it to the font</source>
        <translation>Zur Schrift hinzufügen</translation>
    </message>
    <message>
        <source>name a file that has it as the second in the font&apos;s line</source>
        <translation>in der Zeile der Schrift eine zweite Datei nennen, die es enthält</translation>
    </message>
    <message>
        <source>name a second file in the font&apos;s line, such as %1</source>
        <translation>in der Zeile der Schrift eine zweite Datei nennen, etwa %1</translation>
    </message>
    <message>
        <source>Take it from %1</source>
        <translation>Aus %1 nehmen</translation>
    </message>
    <message>
        <source>add the line &apos;Unicode: 1&apos;</source>
        <translation>die Zeile &apos;Unicode: 1&apos; hinzufügen</translation>
    </message>
    <message>
        <source>give it another code in a code table</source>
        <translation>in einer Codetabelle einen anderen Code vergeben</translation>
    </message>
    <message>
        <source>choose a font that has it</source>
        <translation>eine Schrift wählen, die es enthält</translation>
    </message>
    <message>
        <source>%1 is drawn as %2 in %3</source>
        <translation>%1 erscheint als %2 (%3)</translation>
    </message>
    <message>
        <source>%1 has only the typeface&apos;s box for %2</source>
        <translation>%1 hat für %2 nur das Ersatzkästchen der Schriftart</translation>
    </message>
    <message>
        <source>%1 leaves a trail, since its transparent pixels do not erase the frame before; write #WT 3 before this, and choose the background with #FW</source>
        <translation>%1 hinterlässt eine Spur, weil transparente Pixel das vorige Bild nicht löschen; davor #WT 3 schreiben und mit #FW den Hintergrund wählen</translation>
    </message>
    <message>
        <source>the byte %1 ends a text, so no text can name string %1; use another number</source>
        <translation>das Byte %1 beendet einen Text, daher kann kein Text String %1 nennen; eine andere Nummer verwenden</translation>
    </message>
    <message>
        <source>the byte %1 ends this text early; take it out</source>
        <translation>das Byte %1 beendet diesen Text vorzeitig; bitte entfernen</translation>
    </message>
    <message>
        <source>the byte %1 ends this text early; write | for a new line</source>
        <translation>das Byte %1 beendet diesen Text vorzeitig; für eine neue Zeile | schreiben</translation>
    </message>
    <message>
        <source>Add &apos;%1&apos;</source>
        <translation>&apos;%1&apos; hinzufügen</translation>
    </message>
    <message>
        <source>a title is stored in Windows-1252, so &apos;?&apos; takes the place of %1</source>
        <translation>ein Titel wird in Windows-1252 gespeichert, daher steht &apos;?&apos; für %1</translation>
    </message>
    <message>
        <source>there is no code for %1; add the line &apos;Unicode: 1&apos; to the project</source>
        <translation>es gibt keinen Code für %1; dem Projekt die Zeile &apos;Unicode: 1&apos; hinzufügen</translation>
    </message>
    <message>
        <source>no code is left for %1</source>
        <translation>für %1 ist kein Code mehr frei</translation>
    </message>
    <message>
        <source>Repair the characters</source>
        <translation>Zeichen reparieren</translation>
    </message>
    <message>
        <source>%1 in line %2 is read as &apos;%3&apos;</source>
        <translation>%1 in Zeile %2 wird als &apos;%3&apos; gelesen</translation>
    </message>
    <message>
        <source>%1; type it again</source>
        <translation>%1; bitte neu eingeben</translation>
    </message>
    <message>
        <source>this byte for %1 is not UTF-8, so the whole file counts as Windows-1252, and %2; save all of it in one encoding</source>
        <translation>dieses Byte für %1 ist kein UTF-8, daher gilt die ganze Datei als Windows-1252, und %2; alles in einer Kodierung speichern</translation>
    </message>
    <message>
        <source>%1 (from the stock library)</source>
        <translation>%1 (aus der Standardbibliothek)</translation>
    </message>
    <message>
        <source>the project has no code for %1; name it in a line such as: Characters: &quot;%2&quot;</source>
        <translation>das Projekt hat keinen Code für %1; in einer Zeile wie dieser nennen: Characters: &quot;%2&quot;</translation>
    </message>
    <message>
        <source>Codes of characters beyond ASCII:</source>
        <translation>Codes der Zeichen außerhalb von ASCII:</translation>
    </message>
    <message>
        <source>Codes on page %1, which has its own:</source>
        <translation>Codes auf Seite %1, die eigene hat:</translation>
    </message>
    <message>
        <source>the invisible character %1</source>
        <translation>das unsichtbare Zeichen %1</translation>
    </message>
    <message>
        <source>the no-break space %1</source>
        <translation>das geschützte Leerzeichen %1</translation>
    </message>
    <message>
        <source>the blank %1</source>
        <translation>das Leerzeichen %1</translation>
    </message>
    <message>
        <source>the font is damaged: its table &apos;%1&apos; fails its checksum</source>
        <translation>die Schrift ist beschädigt: die Prüfsumme ihrer Tabelle &apos;%1&apos; stimmt nicht</translation>
    </message>
    <message>
        <source>this is a web font; expected a TTF, OTF or TTC file</source>
        <translation>das ist eine Webschrift; erwartet: eine TTF-, OTF- oder TTC-Datei</translation>
    </message>
    <message>
        <source>this is no TTF, OTF or TTC file</source>
        <translation>das ist keine TTF-, OTF- oder TTC-Datei</translation>
    </message>
    <message>
        <source>the collection has more than %1 faces</source>
        <translation>die Sammlung hat mehr als %1 Schnitte</translation>
    </message>
    <message>
        <source>the font is damaged, or of an unknown kind</source>
        <translation>die Schrift ist beschädigt oder von unbekannter Art</translation>
    </message>
    <message>
        <source>the font has no outlines, or no table of its characters</source>
        <translation>die Schrift hat keine Umrisse oder keine Zeichentabelle</translation>
    </message>
    <message>
        <source>it has no face &apos;%1&apos;; expected %2</source>
        <translation>einen Schnitt &apos;%1&apos; gibt es darin nicht; erwartet: %2</translation>
    </message>
    <message>
        <source>the header of the BMP file is damaged</source>
        <translation>der Kopf der BMP-Datei ist beschädigt</translation>
    </message>
    <message>
        <source>the file ends early; copy or export it again</source>
        <translation>die Datei endet vorzeitig; noch einmal kopieren oder exportieren</translation>
    </message>
    <message>
        <source>expected a plain SVG file, not a compressed one</source>
        <translation>erwartet: eine einfache SVG-Datei, keine komprimierte</translation>
    </message>
    <message>
        <source>the file is damaged; copy or export it again</source>
        <translation>die Datei ist beschädigt; noch einmal kopieren oder exportieren</translation>
    </message>
    <message>
        <source>the SVG has no size, or one that is too large</source>
        <translation>das SVG hat keine Größe oder eine zu große</translation>
    </message>
    <message>
        <source>the SVG is too large to draw at %1x%2 pixels; give it a smaller size with SvgSize</source>
        <translation>das SVG ist mit %1x%2 Pixeln zu groß zum Zeichnen; mit SvgSize eine kleinere Größe angeben</translation>
    </message>
    <message>
        <source>the SVG refers to &apos;%1&apos;, but may read no other file; embed that</source>
        <translation>das SVG verweist auf &apos;%1&apos;, darf aber keine andere Datei lesen; bitte einbetten</translation>
    </message>
    <message>
        <source>the SVG is too intricate: it may have %1 elements of %2 MB, nested %3 deep</source>
        <translation>das SVG ist zu aufwendig: erlaubt sind %1 Elemente mit %2 MB, %3-fach verschachtelt</translation>
    </message>
    <message>
        <source>a picture within the SVG is no whole PNG or JPEG</source>
        <translation>ein Bild im SVG ist kein vollständiges PNG oder JPEG</translation>
    </message>
    <message>
        <source>the SVG holds text, which would depend on this computer&apos;s fonts; convert it to paths</source>
        <translation>das SVG enthält Text, der von den Schriften dieses Computers abhinge; in Pfade umwandeln</translation>
    </message>
    <message>
        <source>Windows-1252 lacks %2 (line %1)</source>
        <translation>Windows-1252 fehlt %2 (Zeile %1)</translation>
    </message>
    <message>
        <source>Let the compiler choose the codes of characters, and fit the fonts to them</source>
        <translation>Den Compiler die Codes der Zeichen wählen und die Schriften daran anpassen lassen</translation>
    </message>
    <message>
        <source>1 switches it on for the whole project</source>
        <translation>1 schaltet es für das ganze Projekt ein</translation>
    </message>
    <message>
        <source>of a TTF, OTF or TTC font, in pixels</source>
        <translation>einer TTF-, OTF- oder TTC-Schrift, in Pixeln</translation>
    </message>
    <message>
        <source>as $RRGGBB; makes the font smooth, on a colour model</source>
        <translation>als $RRGGBB; glättet die Schrift, auf einem Farbmodell</translation>
    </message>
    <message>
        <source>as $RRGGBB; what the edges are blended with</source>
        <translation>als $RRGGBB; damit werden die Kanten gemischt</translation>
    </message>
    <message>
        <source>the only ones to store; they fill the height</source>
        <translation>nur diese werden gespeichert; sie füllen die Höhe</translation>
    </message>
    <message>
        <source>a font for the characters that the first lacks</source>
        <translation>eine Schrift für die Zeichen, die der ersten fehlen</translation>
    </message>
    <message>
        <source>Give the fonts characters that only the host sends</source>
        <translation>Den Schriften Zeichen geben, die nur der Host sendet</translation>
    </message>
    <message>
        <source>for all pages, unless [page] follows</source>
        <translation>für alle Seiten, wenn nicht [Seite] folgt</translation>
    </message>
    <message>
        <source>black and white, as BMP, PNG or SVG</source>
        <translation>schwarzweiß, als BMP, PNG oder SVG</translation>
    </message>
    <message>
        <source>BMP, GIF, JPG, TGA, PNG, SVG or G16</source>
        <translation>BMP, GIF, JPG, TGA, PNG, SVG oder G16</translation>
    </message>
    <message>
        <source>Blend the soft edges of the following pictures with a background</source>
        <translation>Weiche Kanten der folgenden Bilder mit einem Hintergrund mischen</translation>
    </message>
    <message>
        <source>as $RRGGBB; without one, edges are cut again</source>
        <translation>als $RRGGBB; ohne Farbe werden Kanten wieder geschnitten</translation>
    </message>
    <message>
        <source>Set the size at which the following SVG files are drawn</source>
        <translation>Größe festlegen, in der die folgenden SVG-Dateien gezeichnet werden</translation>
    </message>
    <message>
        <source>in pixels; 0 follows from the height, or the file</source>
        <translation>in Pixeln; 0 folgt aus der Höhe oder der Datei</translation>
    </message>
    <message>
        <source>in pixels; 0 follows from the width</source>
        <translation>in Pixeln; 0 folgt aus der Breite</translation>
    </message>
    <message>
        <source>the SVG would take too long to draw; export it as PNG</source>
        <translation>das Zeichnen des SVG würde zu lange dauern; als PNG exportieren</translation>
    </message>
    <message>
        <source>the SVG has too many style rules; export it with the styles as attributes</source>
        <translation>das SVG hat zu viele Stilregeln; mit den Stilen als Attributen exportieren</translation>
    </message>
    <message>
        <source>the pictures within the SVG take more than %1 MB</source>
        <translation>die Bilder im SVG brauchen mehr als %1 MB</translation>
    </message>
    <message>
        <source>%1, rescued from a display</source>
        <translation>%1, aus einem Display gerettet</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2; expected only %3</source>
        <translation>&apos;%1&apos; enthält %2; erwartet wird nur %3</translation>
    </message>
    <message>
        <source>%1 (the value %2 since firmware %3)</source>
        <translation>%1 (der Wert %2 seit Firmware %3)</translation>
    </message>
    <message>
        <source>%1 (since firmware %2)</source>
        <translation>%1 (seit Firmware %2)</translation>
    </message>
    <message>
        <source>%1 needs firmware %2, but the display has %3</source>
        <translation>%1 braucht Firmware %2, das Display hat aber %3</translation>
    </message>
    <message>
        <source>&apos;N&apos; normal, &apos;T&apos; touch, &apos;P&apos; port, &apos;B&apos; bit, &apos;X&apos; matrix, &apos;C&apos; process, &apos;V&apos; analogue, &apos;A&apos; all</source>
        <translation>&apos;N&apos; normal, &apos;T&apos; Touch, &apos;P&apos; Port, &apos;B&apos; Bit, &apos;X&apos; Matrix, &apos;C&apos; Prozess, &apos;V&apos; analog, &apos;A&apos; alle</translation>
    </message>
    <message>
        <source>#SI counts the used bytes without the checksum</source>
        <translation>#SI zählt die belegten Bytes ohne die Prüfsumme</translation>
    </message>
    <message>
        <source>#SI reports the checksum that the upload file announces</source>
        <translation>#SI meldet die Prüfsumme, die die Upload-Datei ankündigt</translation>
    </message>
    <message>
        <source>A NUL between commands is printed on the terminal</source>
        <translation>Ein NUL zwischen Befehlen erscheint im Terminal</translation>
    </message>
    <message>
        <source>A restart cuts off the ACK of its packet</source>
        <translation>Ein Neustart schneidet das ACK seines Pakets ab</translation>
    </message>
    <message>
        <source>Writing takes time, and the receive buffer is small</source>
        <translation>Das Schreiben dauert, und der Empfangspuffer ist klein</translation>
    </message>
    <message>
        <source>Table entries of macros and strings have no length</source>
        <translation>Tabelleneinträge von Makros und Strings haben keine Länge</translation>
    </message>
    <message>
        <source>A second display is on the RS-485 bus</source>
        <translation>Am RS-485-Bus hängt ein zweites Display</translation>
    </message>
    <message>
        <source>The adapter echoes what is sent</source>
        <translation>Der Adapter gibt das Gesendete als Echo zurück</translation>
    </message>
    <message>
        <source>The adapter holds short replies back for 16 ms</source>
        <translation>Der Adapter hält kurze Antworten 16 ms zurück</translation>
    </message>
    <message>
        <source>this file is not known to be from eDIP Studio, and a copy of it cannot be kept: %1</source>
        <translation>diese Datei stammt nicht erkennbar von eDIP Studio, und es lässt sich keine Kopie anlegen: %1</translation>
    </message>
    <message>
        <source>nothing in this file shows which directory holds what</source>
        <translation>nichts in dieser Datei zeigt, welches Verzeichnis was enthält</translation>
    </message>
    <message>
        <source>Table entries: not measured; calibrate again for that</source>
        <translation>Tabelleneinträge: nicht ermittelt; kalibrieren Sie dafür erneut</translation>
    </message>
    <message>
        <source>Table entries with a length: %1</source>
        <translation>Tabelleneinträge mit Länge: %1</translation>
    </message>
    <message>
        <source>Table entries without a length: %1</source>
        <translation>Tabelleneinträge ohne Länge: %1</translation>
    </message>
    <message>
        <source>Pages: still open</source>
        <translation>Seiten: noch offen</translation>
    </message>
    <message>
        <source>Learnt from: %1</source>
        <translation>Gelernt aus: %1</translation>
    </message>
    <message>
        <source>So far, this is the presumed order.</source>
        <translation>Bis hierher ist das die vermutete Reihenfolge.</translation>
    </message>
    <message>
        <source>Still open: %1</source>
        <translation>Noch offen: %1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Hinweis: %1</translation>
    </message>
    <message>
        <source>sent, not verified: %1</source>
        <translation>gesendet, nicht geprüft: %1</translation>
    </message>
    <message>
        <source>the display finds its memory intact, but reports %1 bytes with checksum %2, not %3 bytes with %4</source>
        <translation>das Display hält seinen Speicher für unversehrt, meldet aber %1 Bytes mit der Prüfsumme %2 statt %3 Bytes mit %4</translation>
    </message>
    <message>
        <source>verification failed: the display holds %1 bytes with checksum %2, not %3 bytes with %4, so its project is damaged. Check the cable, and burn again</source>
        <translation>Prüfung fehlgeschlagen: das Display enthält %1 Bytes mit der Prüfsumme %2 statt %3 Bytes mit %4, sein Projekt ist also beschädigt. Prüfen Sie das Kabel, und programmieren Sie erneut</translation>
    </message>
    <message>
        <source>the display at the address %1 does not hold the project</source>
        <translation>das Display mit der Adresse %1 enthält das Projekt nicht</translation>
    </message>
    <message>
        <source>the project does not fit: it needs %1 bytes, but this display&apos;s memory has %2; nothing was written</source>
        <translation>das Projekt passt nicht: es braucht %1 Bytes, der Speicher dieses Displays hat aber %2; es wurde nichts geschrieben</translation>
    </message>
    <message>
        <source>the project may not fit: it needs %1 bytes, and this firmware does not tell whether the memory has more than the usual %2; nothing was written. If it has, use &apos;edip burn --no-verify&apos;</source>
        <translation>das Projekt passt vielleicht nicht: es braucht %1 Bytes, und diese Firmware verrät nicht, ob der Speicher mehr als die üblichen %2 hat; es wurde nichts geschrieben. Falls ja, verwenden Sie &apos;edip burn --no-verify&apos;</translation>
    </message>
    <message>
        <source>the directory of strings stays open: %1</source>
        <translation>das Verzeichnis der Strings bleibt offen: %1</translation>
    </message>
    <message>
        <source>no marker has answered on %1, so nothing is kept. Burn your project again</source>
        <translation>auf %1 hat keine Markierung geantwortet, daher wird nichts gespeichert. Programmieren Sie Ihr Projekt erneut</translation>
    </message>
    <message>
        <source>a display answers without an address, but none to the address %1; check that, or leave it out. An eDIP240 has addresses only since firmware 1.3</source>
        <translation>ein Display antwortet ohne Adresse, aber keines auf die Adresse %1; prüfen Sie diese, oder lassen Sie sie weg. Ein eDIP240 hat erst seit Firmware 1.3 Adressen</translation>
    </message>
    <message>
        <source>%1 is in the source, but not in the file</source>
        <translation>%1 steht im Quelltext, aber nicht in der Datei</translation>
    </message>
    <message>
        <source>%1 is in the file, but not in the source</source>
        <translation>%1 steht in der Datei, aber nicht im Quelltext</translation>
    </message>
    <message>
        <source>This burn replaces the display&apos;s fonts with our stand-ins, which look different. To keep the display&apos;s own, rescue them first, or build with a copy of the vendor&apos;s library.</source>
        <translation>Diese Programmierung überschreibt die Schriften des Displays mit unseren Ersatzschriften, die anders aussehen. Um die des Displays zu behalten, retten Sie sie zuerst, oder übersetzen Sie mit einer Kopie der Herstellerbibliothek.</translation>
    </message>
    <message>
        <source>the adapter has a latency of %1 ms for each reply, so a burn takes %2 times as long as it could. Set its latency timer to 1 ms: on Windows in the Device Manager, under the port&apos;s advanced settings; on Linux in /sys/bus/usb-serial/devices/&lt;port&gt;/latency_timer</source>
        <translation>der Adapter verzögert jede Antwort um %1 ms, daher dauert das Programmieren %2-mal so lange wie nötig. Stellen Sie seine Wartezeit auf 1 ms: unter Windows im Geräte-Manager in den erweiterten Anschlusseinstellungen, unter Linux in /sys/bus/usb-serial/devices/&lt;port&gt;/latency_timer</translation>
    </message>
    <message>
        <source>fonts, patterns and borders that differ because we build them from stand-ins: %1; they can be rescued from this file</source>
        <translation>Schriften, Muster und Rahmen, die abweichen, weil wir dafür Ersatz verwenden: %1; sie lassen sich aus dieser Datei retten</translation>
    </message>
    <message>
        <source>A display compared with the emulator</source>
        <translation>Ein Display im Vergleich mit dem Emulator</translation>
    </message>
    <message>
        <source>This is a virtual display, so the report says nothing about a real one.</source>
        <translation>Dies ist ein virtuelles Display; der Bericht sagt also nichts über ein echtes.</translation>
    </message>
    <message>
        <source>The check broke off: %1</source>
        <translation>Der Vergleich brach ab: %1</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Display</translation>
    </message>
    <message>
        <source>Emulator</source>
        <translation>Emulator</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Unterschied</translation>
    </message>
    <message>
        <source>Both corners belong to an area, and to a rectangle</source>
        <translation>Beide Ecken gehören zu einem Bereich und zu einem Rechteck</translation>
    </message>
    <message>
        <source>A line has Bresenham&apos;s pixels in every direction</source>
        <translation>Eine Linie hat in jeder Richtung die Pixel nach Bresenham</translation>
    </message>
    <message>
        <source>A thick pen extends right and down from the path</source>
        <translation>Ein dicker Stift reicht vom Pfad nach rechts und unten</translation>
    </message>
    <message>
        <source>What goes past the edge is cut off, and the whole screen can be read at once</source>
        <translation>Was über den Rand geht, wird abgeschnitten, und der ganze Bildschirm lässt sich auf einmal lesen</translation>
    </message>
    <message>
        <source>Centred text starts half its width, rounded down, left of the point</source>
        <translation>Zentrierter Text beginnt um seine halbe Breite, abgerundet, links vom Punkt</translation>
    </message>
    <message>
        <source>Text turns anticlockwise around the given point</source>
        <translation>Text dreht sich gegen den Uhrzeigersinn um den angegebenen Punkt</translation>
    </message>
    <message>
        <source>A turned picture keeps its top left corner at the given point</source>
        <translation>Ein gedrehtes Bild behält seine linke obere Ecke am angegebenen Punkt</translation>
    </message>
    <message>
        <source>Font 0 stands in for a missing font; this takes font 251 to be missing</source>
        <translation>Schrift 0 ersetzt eine fehlende Schrift; hier gilt Schrift 251 als fehlend</translation>
    </message>
    <message>
        <source>The ROM has DOS code page 437, but for the codes 127, 128, 158, 254 and 255</source>
        <translation>Das ROM hat die DOS-Codepage 437, bis auf die Codes 127, 128, 158, 254 und 255</translation>
    </message>
    <message>
        <source>Patterns are aligned to the screen&apos;s corner</source>
        <translation>Muster sind an der Ecke des Bildschirms ausgerichtet</translation>
    </message>
    <message>
        <source>Pressing inverts the face inside the frame, and labels keep 3 pixels from the edge</source>
        <translation>Drücken invertiert die Fläche im Rahmen, und Beschriftungen halten 3 Pixel Abstand zum Rand</translation>
    </message>
    <message>
        <source>A setting follows a later #FP, and what is drawn already stays</source>
        <translation>Eine Einstellung folgt einem späteren #FP, und schon Gezeichnetes bleibt</translation>
    </message>
    <message>
        <source>In a small area the corners of a border meet in the middle</source>
        <translation>In einem kleinen Bereich treffen sich die Ecken eines Rahmens in der Mitte</translation>
    </message>
    <message>
        <source>A bargraph starts at its start value, its box has no gap, and lengths are rounded</source>
        <translation>Ein Bargraph beginnt mit seinem Anfangswert, seine Box hat keinen Abstand, und Längen werden gerundet</translation>
    </message>
    <message>
        <source>Borders of bars point up before they are turned; a line bar without a width is square</source>
        <translation>Rahmen von Balken zeigen vor dem Drehen nach oben; ein Strichbalken ohne Breite ist quadratisch</translation>
    </message>
    <message>
        <source>A hardcopy holds the graphics without the terminal</source>
        <translation>Eine Hardcopy enthält die Grafik ohne das Terminal</translation>
    </message>
    <message>
        <source>The terminal draws into the picture, and wraps only when a further character comes</source>
        <translation>Das Terminal zeichnet ins Bild und bricht erst um, wenn ein weiteres Zeichen kommt</translation>
    </message>
    <message>
        <source>What completes an unfinished command leaves no mark between commands</source>
        <translation>Was einen unfertigen Befehl vervollständigt, hinterlässt zwischen Befehlen keine Spur</translation>
    </message>
    <message>
        <source>Turning the screen turns later drawing, and what is there stays</source>
        <translation>Das Drehen des Bildschirms dreht späteres Zeichnen, und Vorhandenes bleibt</translation>
    </message>
    <message>
        <source>A touch area replaces one with the same rectangle</source>
        <translation>Ein Touchbereich ersetzt einen mit demselben Rechteck</translation>
    </message>
    <message>
        <source>#ZT also ends before an ESC or #TP</source>
        <translation>#ZT endet auch vor einem ESC oder #TP</translation>
    </message>
    <message>
        <source>The bytes of #SB are numbers, or bare bytes if they do not start like a number</source>
        <translation>Die Bytes von #SB sind Zahlen, oder bloße Bytes, wenn sie nicht wie eine Zahl beginnen</translation>
    </message>
    <message>
        <source>An unknown command is skipped, and a setting outside its range takes the nearest value</source>
        <translation>Ein unbekannter Befehl wird übergangen, und eine Einstellung außerhalb ihres Bereichs nimmt den nächsten Wert an</translation>
    </message>
    <message>
        <source>Typed characters have no special meaning</source>
        <translation>Getippte Zeichen haben keine Sonderbedeutung</translation>
    </message>
    <message>
        <source>the display replies &apos;%1&apos;, and the emulator &apos;%2&apos;</source>
        <translation>das Display antwortet &apos;%1&apos;, der Emulator &apos;%2&apos;</translation>
    </message>
    <message>
        <source>differing pixels: %1</source>
        <translation>abweichende Pixel: %1</translation>
    </message>
    <message>
        <source>agrees</source>
        <translation>stimmt überein</translation>
    </message>
    <message>
        <source>differs: %1</source>
        <translation>weicht ab: %1</translation>
    </message>
    <message>
        <source>compare by eye, since our drawings stand in for the ROM&apos;s</source>
        <translation>mit dem Auge vergleichen, da unsere Zeichnungen die des ROM ersetzen</translation>
    </message>
    <message>
        <source>skipped: %1</source>
        <translation>übersprungen: %1</translation>
    </message>
    <message>
        <source>scenes that agree: %1, differ: %2, are to be compared by eye: %3, were skipped: %4</source>
        <translation>Szenen, die übereinstimmen: %1, abweichen: %2, mit dem Auge zu vergleichen sind: %3, übersprungen wurden: %4</translation>
    </message>
    <message>
        <source>it has colours of its own, and is not rescued</source>
        <translation>sie hat eigene Farben und wird nicht gerettet</translation>
    </message>
    <message>
        <source>it reaches the edge of the screen, and may be cut off there</source>
        <translation>sie reicht bis zum Bildschirmrand und ist dort vielleicht abgeschnitten</translation>
    </message>
    <message>
        <source>its pixels do not tell how it is stored, so it is not rescued</source>
        <translation>die Pixel verraten nicht, wie es gespeichert ist; es wird daher nicht gerettet</translation>
    </message>
    <message>
        <source>fonts: %1</source>
        <translation>Schriften: %1</translation>
    </message>
    <message>
        <source>fonts: %1, patterns: %2, borders: %3</source>
        <translation>Schriften: %1, Muster: %2, Rahmen: %3</translation>
    </message>
    <message>
        <source>The display&apos;s firmware; later commands get a warning.</source>
        <translation>Die Firmware des Displays; bei späteren Befehlen wird gewarnt.</translation>
    </message>
    <message>
        <source>--firmware takes a version such as 1.4</source>
        <translation>--firmware erwartet eine Version wie 1.4</translation>
    </message>
    <message>
        <source>this file is sent as it is. Unless the vendor&apos;s compiler made it, build it again, since the display&apos;s layout is not the one presumed so far</source>
        <translation>diese Datei wird gesendet, wie sie ist. Falls sie nicht vom Compiler des Herstellers stammt, erzeugen Sie sie neu, denn die Aufteilung im Display ist nicht die bisher vermutete</translation>
    </message>
    <message>
        <source>the display gets this file&apos;s objects in the measured layout; build the file again</source>
        <translation>das Display erhält die Objekte dieser Datei in der ermittelten Aufteilung; erzeugen Sie die Datei neu</translation>
    </message>
    <message>
        <source>nothing was written</source>
        <translation>es wurde nichts geschrieben</translation>
    </message>
    <message>
        <source>See &apos;edip rescue&apos;.</source>
        <translation>Siehe &apos;edip rescue&apos;.</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 an %2</translation>
    </message>
    <message>
        <source>Compile it with the vendor&apos;s compiler. Then, in that folder: %1</source>
        <translation>Übersetzen Sie es mit dem Compiler des Herstellers. Dann in jenem Ordner: %1</translation>
    </message>
    <message>
        <source>Learn from a file that the vendor&apos;s compiler made of the source.</source>
        <translation>Aus einer Datei lernen, die der Compiler des Herstellers aus dem Quelltext erzeugt hat.</translation>
    </message>
    <message>
        <source>Write a project whose file from that compiler settles all.</source>
        <translation>Ein Projekt schreiben, dessen Datei aus jenem Compiler alles klärt.</translation>
    </message>
    <message>
        <source>give one of --port, --from, --probe, --show and --forget</source>
        <translation>geben Sie genau eine der Optionen --port, --from, --probe, --show und --forget an</translation>
    </message>
    <message>
        <source>Measure a colour model&apos;s flash directories, or learn them from a file.</source>
        <translation>Die Flash-Verzeichnisse eines Farbmodells ermitteln oder aus einer Datei lernen.</translation>
    </message>
    <message>
        <source>Save a display&apos;s fonts, patterns and borders for later builds.</source>
        <translation>Schriften, Muster und Rahmen eines Displays für spätere Übersetzungen sichern.</translation>
    </message>
    <message>
        <source>Compare a display with the emulator.</source>
        <translation>Ein Display mit dem Emulator vergleichen.</translation>
    </message>
    <message>
        <source>Read %1%</source>
        <translation>%1 % gelesen</translation>
    </message>
    <message>
        <source>There is nothing to rescue.</source>
        <translation>Es gibt nichts zu retten.</translation>
    </message>
    <message>
        <source>Rescued into %1: %2</source>
        <translation>Gerettet nach %1: %2</translation>
    </message>
    <message>
        <source>Builds for the %1 now take these in place of the stand-ins that they fit.</source>
        <translation>Übersetzungen für das %1 verwenden diese nun anstelle des Ersatzes, zu dem sie passen.</translation>
    </message>
    <message>
        <source>Take them from this upload file instead.</source>
        <translation>Sie stattdessen dieser Upload-Datei entnehmen.</translation>
    </message>
    <message>
        <source>The folder for the files.</source>
        <translation>Der Ordner für die Dateien.</translation>
    </message>
    <message>
        <source>Go back to the stand-ins for --model. The files stay.</source>
        <translation>Für --model zum Ersatz zurückkehren. Die Dateien bleiben.</translation>
    </message>
    <message>
        <source>give one of --port, --from and --forget</source>
        <translation>geben Sie genau eine der Optionen --port, --from und --forget an</translation>
    </message>
    <message>
        <source>The folder for the report.</source>
        <translation>Der Ordner für den Bericht.</translation>
    </message>
    <message>
        <source>the display and the emulator differ; see %1</source>
        <translation>Display und Emulator weichen voneinander ab; siehe %1</translation>
    </message>
    <message>
        <source>--accept records with the latest firmware; leave out --firmware</source>
        <translation>--accept zeichnet mit der neuesten Firmware auf; lassen Sie --firmware weg</translation>
    </message>
    <message>
        <source>The size of its memory.</source>
        <translation>Die Größe seines Speichers.</translation>
    </message>
    <message>
        <source>Its RS-485 address; otherwise it answers to 0 and 7.</source>
        <translation>Seine RS-485-Adresse; sonst antwortet es auf 0 und 7.</translation>
    </message>
    <message>
        <source>there is no quirk &apos;%1&apos;; expected one of %2</source>
        <translation>es gibt keine Eigenheit &apos;%1&apos;; erwartet wird eine von %2</translation>
    </message>
    <message>
        <source>the %1 has at most %2 kB</source>
        <translation>das %1 hat höchstens %2 kB</translation>
    </message>
    <message>
        <source>the project needs %1 bytes, but the memory has %2</source>
        <translation>das Projekt braucht %1 Bytes, der Speicher hat aber %2</translation>
    </message>
    <message>
        <source>&amp;Rescue Fonts</source>
        <translation>Schriften &amp;retten</translation>
    </message>
    <message>
        <source>C&amp;alibrate</source>
        <translation>&amp;Kalibrieren</translation>
    </message>
    <message>
        <source>A hardcopy shows flashing areas in their first phase</source>
        <translation>Eine Hardcopy zeigt blinkende Bereiche in ihrer ersten Phase</translation>
    </message>
    <message>
        <source>A reading is rounded, and ends at its point</source>
        <translation>Ein Anzeigewert wird gerundet und endet an seinem Punkt</translation>
    </message>
    <message>
        <source>this takes the place of an earlier calibration, which said:</source>
        <translation>dies ersetzt eine frühere Kalibrierung, die lautete:</translation>
    </message>
    <message>
        <source>the folder %1 is gone or empty, so stand-ins take the place of what was rescued there</source>
        <translation>der Ordner %1 fehlt oder ist leer; daher tritt Ersatz an die Stelle des dort Geretteten</translation>
    </message>
    <message>
        <source>the log beside this file says that eDIP Studio made it, so it shows only the layout that it was built with. A build keeps the vendor&apos;s file as NAME.vendor.DF</source>
        <translation>laut dem Protokoll daneben stammt diese Datei von eDIP Studio; sie zeigt also nur die Aufteilung, mit der sie erzeugt wurde. Die Datei des Herstellers bleibt beim Übersetzen als NAME.vendor.DF erhalten</translation>
    </message>
    <message>
        <source>%1. The checksum is right, so the image may be in another layout, which &apos;edip calibrate --from&apos; learns</source>
        <translation>%1. Die Prüfsumme stimmt; das Abbild hat also vielleicht eine andere Aufteilung, die &apos;edip calibrate --from&apos; lernt</translation>
    </message>
    <message>
        <source>this model&apos;s calibration was made against a virtual display or from a file of our own, so it proves nothing about a real display</source>
        <translation>die Kalibrierung dieses Modells entstand an einem virtuellen Display oder aus einer unserer eigenen Dateien und beweist daher nichts über ein echtes Display</translation>
    </message>
    <message>
        <source>%1; these addresses answer: %2</source>
        <translation>%1; diese Adressen antworten: %2</translation>
    </message>
    <message>
        <source>no display has the address %1</source>
        <translation>kein Display hat die Adresse %1</translation>
    </message>
    <message>
        <source>the display does not answer without its RS-485 address</source>
        <translation>das Display antwortet nicht ohne seine RS-485-Adresse</translation>
    </message>
    <message>
        <source>a real calibration is stored, and stays. To use this one, forget that first</source>
        <translation>eine echte Kalibrierung ist gespeichert und bleibt. Um diese hier zu verwenden, verwerfen Sie jene zuerst</translation>
    </message>
    <message>
        <source>its tables do not fit this model&apos;s calibration; if eDIP Studio made it, build it again</source>
        <translation>ihre Tabellen passen nicht zur Kalibrierung dieses Modells; stammt sie von eDIP Studio, erzeugen Sie sie neu</translation>
    </message>
    <message>
        <source>this is no folder that can be written to</source>
        <translation>in diesen Ordner lässt sich nicht schreiben</translation>
    </message>
    <message>
        <source>Bargraph or slider</source>
        <translation>Bargraph oder Schieber</translation>
    </message>
    <message>
        <source>Dial</source>
        <translation>Drehregler</translation>
    </message>
    <message>
        <source>PIN entry</source>
        <translation>PIN-Eingabe</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>Panel</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Symbol</translation>
    </message>
    <message>
        <source>Navigation bar</source>
        <translation>Navigationsleiste</translation>
    </message>
    <message>
        <source>Read-out</source>
        <translation>Wertanzeige</translation>
    </message>
    <message>
        <source>this needs a choice first</source>
        <translation>dafür ist zuerst eine Auswahl nötig</translation>
    </message>
    <message>
        <source>there is no icon &apos;%1&apos;</source>
        <translation>es gibt kein Symbol &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a font cannot be placed</source>
        <translation>eine Schrift lässt sich nicht platzieren</translation>
    </message>
    <message>
        <source>the screen has no background picture</source>
        <translation>der Bildschirm hat kein Hintergrundbild</translation>
    </message>
    <message>
        <source>a screen cannot be transparent</source>
        <translation>ein Bildschirm kann nicht durchsichtig sein</translation>
    </message>
    <message>
        <source>that would change %1, since constants get new values between the macros</source>
        <translation>das würde %1 ändern, da Konstanten zwischen den Makros neue Werte erhalten</translation>
    </message>
    <message>
        <source>screens can change places only within one file of the project&apos;s own</source>
        <translation>Bildschirme können ihre Plätze nur innerhalb einer eigenen Datei des Projekts tauschen</translation>
    </message>
    <message>
        <source>%1 still leads to %2</source>
        <translation>%1 führt noch zu %2</translation>
    </message>
    <message>
        <source>the last screen stays, and so does one that is not in the project&apos;s own files</source>
        <translation>der letzte Bildschirm bleibt, ebenso einer, der nicht in den eigenen Dateien des Projekts steht</translation>
    </message>
    <message>
        <source>the text to send is empty</source>
        <translation>der zu sendende Text ist leer</translation>
    </message>
    <message>
        <source>a name starts with a letter</source>
        <translation>ein Name beginnt mit einem Buchstaben</translation>
    </message>
    <message>
        <source>this screen has a read-out &apos;%1&apos; already</source>
        <translation>dieser Bildschirm hat schon eine Wertanzeige &apos;%1&apos;</translation>
    </message>
    <message>
        <source>%1 cannot have a name</source>
        <translation>%1 kann keinen Namen haben</translation>
    </message>
    <message>
        <source>%1 is in a part already</source>
        <translation>%1 gehört schon zu einem Baustein</translation>
    </message>
    <message>
        <source>%1 is on this screen already</source>
        <translation>%1 ist schon auf diesem Bildschirm</translation>
    </message>
    <message>
        <source>select a whole part first</source>
        <translation>zuerst einen ganzen Baustein auswählen</translation>
    </message>
    <message>
        <source>the PowerOnMacro does not end by calling a screen</source>
        <translation>das PowerOnMacro endet nicht mit dem Aufruf eines Bildschirms</translation>
    </message>
    <message>
        <source>going back to one of several screens takes a process, and all four are taken</source>
        <translation>der Rückweg zu einem von mehreren Bildschirmen braucht einen Prozess, und alle vier sind belegt</translation>
    </message>
    <message>
        <source>no process can lead back to %1</source>
        <translation>kein Prozess kann zu %1 zurückführen</translation>
    </message>
    <message>
        <source>the way back needs %1, which is taken</source>
        <translation>der Rückweg braucht %1, das schon belegt ist</translation>
    </message>
    <message>
        <source>the project uses all %1 colours of the palette; choose one of them</source>
        <translation>das Projekt verwendet alle %1 Farben der Palette; bitte eine davon wählen</translation>
    </message>
    <message>
        <source>a smooth font cannot be transparent</source>
        <translation>eine geglättete Schrift kann nicht durchsichtig sein</translation>
    </message>
    <message>
        <source>the theme needs the name &apos;%1&apos;; rename yours first</source>
        <translation>das Thema braucht den Namen &apos;%1&apos;; bitte zuerst den eigenen ändern</translation>
    </message>
    <message>
        <source>the project uses a number that the theme needs for a font, a border or a macro</source>
        <translation>das Projekt verwendet eine Nummer, die das Thema für eine Schrift, einen Rahmen oder ein Makro braucht</translation>
    </message>
    <message>
        <source>the theme needs the palette entry %1</source>
        <translation>das Thema braucht den Paletteneintrag %1</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Flächen</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Muted text</source>
        <translation>Nebentext</translation>
    </message>
    <message>
        <source>Accent</source>
        <translation>Akzent</translation>
    </message>
    <message>
        <source>Pressed keys</source>
        <translation>Gedrückte Tasten</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Rounded</source>
        <translation>Abgerundet</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Ember</source>
        <translation>Glut</translation>
    </message>
    <message>
        <source>Sage</source>
        <translation>Salbei</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Hoher Kontrast</translation>
    </message>
    <message>
        <source>the project&apos;s theme lacks the constant of one of its colours</source>
        <translation>dem Thema des Projekts fehlt die Konstante einer seiner Farben</translation>
    </message>
    <message>
        <source>the project&apos;s folder has another file named %1</source>
        <translation>im Ordner des Projekts liegt eine andere Datei namens %1</translation>
    </message>
    <message>
        <source>save the project first, so that it has a folder for its files</source>
        <translation>bitte das Projekt zuerst speichern, damit es einen Ordner für seine Dateien hat</translation>
    </message>
    <message>
        <source>only an instrument with 16 bits a pixel can get other colours</source>
        <translation>nur ein Instrument mit 16 Bit je Pixel kann andere Farben erhalten</translation>
    </message>
    <message>
        <source>this touch area takes the place of the one in line %1 of %2</source>
        <translation>dieser Touchbereich ersetzt den in Zeile %1 von %2</translation>
    </message>
    <message>
        <source>this touch area overlaps the one in line %1 of %2</source>
        <translation>dieser Touchbereich überlappt den in Zeile %1 von %2</translation>
    </message>
    <message>
        <source>a quotation mark opens a cell, but none closes it</source>
        <translation>ein Anführungszeichen öffnet eine Zelle, aber keines schließt sie</translation>
    </message>
    <message>
        <source>this row has no name</source>
        <translation>diese Zeile hat keinen Namen</translation>
    </message>
    <message>
        <source>the spreadsheet has taken a text of &apos;%1&apos; for a formula, and saved %2; type an apostrophe before the text</source>
        <translation>die Tabellenkalkulation hat einen Text von &apos;%1&apos; für eine Formel gehalten und %2 gespeichert; setzen Sie einen Apostroph vor den Text</translation>
    </message>
    <message>
        <source>column %1 has no heading, but holds &apos;%2&apos;</source>
        <translation>Spalte %1 hat keine Überschrift, enthält aber &apos;%2&apos;</translation>
    </message>
    <message>
        <source>expected a header row with the column &apos;%1&apos; and one for each language, as an export has</source>
        <translation>erwartet wird eine Kopfzeile mit der Spalte &apos;%1&apos; und einer für jede Sprache, wie in einem Export</translation>
    </message>
    <message>
        <source>the file is not Unicode, and its encoding cannot be told from its texts; save it as &quot;CSV UTF-8&quot;</source>
        <translation>die Datei ist nicht in Unicode, und ihre Kodierung lässt sich an den Texten nicht erkennen; speichern Sie sie als &quot;CSV UTF-8&quot;</translation>
    </message>
    <message>
        <source>this is a workbook; save it as &quot;CSV UTF-8&quot;</source>
        <translation>dies ist eine Arbeitsmappe; speichern Sie sie als &quot;CSV UTF-8&quot;</translation>
    </message>
    <message>
        <source>the project has %1 already</source>
        <translation>das Projekt hat %1 bereits</translation>
    </message>
    <message>
        <source>all %1 pages are in use</source>
        <translation>alle %1 Seiten sind belegt</translation>
    </message>
    <message>
        <source>the %1 has neither pages nor strings, so a project holds one language; translate a copy of the project for each further one</source>
        <translation>das %1 hat weder Seiten noch Strings, daher fasst ein Projekt nur eine Sprache; übersetzen Sie für jede weitere eine Kopie des Projekts</translation>
    </message>
    <message>
        <source>in a text, the numbers of strings follow this code</source>
        <translation>in einem Text folgen auf diesen Code die Nummern von Strings</translation>
    </message>
    <message>
        <source>labels can name strings only if #ST has one code throughout, but line %1 of %2 changes it</source>
        <translation>Beschriftungen können nur auf Strings verweisen, wenn #ST überall denselben Code hat, aber Zeile %1 von %2 ändert ihn</translation>
    </message>
    <message>
        <source>the texts leave no code below 32 free for #ST</source>
        <translation>die Texte lassen keinen Code unter 32 für #ST frei</translation>
    </message>
    <message>
        <source>this label is computed; change it in the source</source>
        <translation>diese Beschriftung wird berechnet; ändern Sie sie im Quelltext</translation>
    </message>
    <message>
        <source>this label has several parts; change them in the table of texts</source>
        <translation>diese Beschriftung hat mehrere Teile; ändern Sie diese in der Tabelle der Texte</translation>
    </message>
    <message>
        <source>this label names a string that is not defined</source>
        <translation>diese Beschriftung verweist auf einen String, der nicht definiert ist</translation>
    </message>
    <message>
        <source>the project has no text &apos;%1&apos;</source>
        <translation>das Projekt hat keinen Text &apos;%1&apos;</translation>
    </message>
    <message>
        <source>%1 has no label</source>
        <translation>%1 hat keine Beschriftung</translation>
    </message>
    <message>
        <source>%1 has changed meanwhile</source>
        <translation>%1 wurde inzwischen geändert</translation>
    </message>
    <message>
        <source>%1 could not be put back</source>
        <translation>%1 ließ sich nicht wiederherstellen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no language; expected %2, or the name or code of a further one</source>
        <translation>&apos;%1&apos; ist keine Sprache; erwartet wird %2 oder der Name oder das Kürzel einer weiteren</translation>
    </message>
    <message>
        <source>%1 is a new language, and gets page %2</source>
        <translation>%1 ist eine neue Sprache und bekommt Seite %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has another text for %2 in line %3</source>
        <translation>&apos;%1&apos; hat in Zeile %3 einen anderen Text für %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has lost characters on its way, and reads &apos;%2&apos;; take the file from before that, and save it as &quot;CSV UTF-8&quot;</source>
        <translation>&apos;%1&apos; hat unterwegs Zeichen verloren und lautet &apos;%2&apos;; nehmen Sie die Datei von vorher und speichern Sie sie als &quot;CSV UTF-8&quot;</translation>
    </message>
    <message>
        <source>this translates &apos;%1&apos;, but the project now says &apos;%2&apos;</source>
        <translation>dies übersetzt &apos;%1&apos;, aber im Projekt steht jetzt &apos;%2&apos;</translation>
    </message>
    <message>
        <source>The texts. Each language is a page; page 0 stands in for what one lacks.</source>
        <translation>Die Texte. Jede Sprache ist eine Seite; was einer fehlt, kommt von Seite 0.</translation>
    </message>
    <message>
        <source>%1 is part of the stock library, and cannot be changed</source>
        <translation>%1 gehört zur Standardbibliothek und lässt sich nicht ändern</translation>
    </message>
    <message>
        <source>the %1 has no page %2</source>
        <translation>das %1 hat keine Seite %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs a text in its first language</source>
        <translation>&apos;%1&apos; braucht einen Text in der ersten Sprache</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is in a macro that page %2 does not run</source>
        <translation>&apos;%1&apos; steht in einem Makro, das Seite %2 nicht ausführt</translation>
    </message>
    <message>
        <source>line %1 of %2 defines several strings; change it in the source</source>
        <translation>Zeile %1 von %2 definiert mehrere Strings; ändern Sie sie im Quelltext</translation>
    </message>
    <message>
        <source>the display has numbers for only %1 strings, and the labels need more</source>
        <translation>das Display hat nur Nummern für %1 Strings, und die Beschriftungen brauchen mehr</translation>
    </message>
    <message>
        <source>expected the element &lt;xliff&gt;, not &lt;%1&gt;</source>
        <translation>erwartet wird das Element &lt;xliff&gt;, nicht &lt;%1&gt;</translation>
    </message>
    <message>
        <source>this is not well-formed XML: %1</source>
        <translation>dies ist kein wohlgeformtes XML: %1</translation>
    </message>
    <message>
        <source>this unit has no id</source>
        <translation>diese Einheit hat keine id</translation>
    </message>
    <message>
        <source>to scale it to; 0 follows from the height</source>
        <translation>auf die es skaliert wird; 0 folgt aus der Höhe</translation>
    </message>
    <message>
        <source>to scale it to; 0 follows from the width</source>
        <translation>auf die es skaliert wird; 0 folgt aus der Breite</translation>
    </message>
    <message>
        <source>as $RRGGBB, in place of black</source>
        <translation>als $RRGGBB, anstelle von Schwarz</translation>
    </message>
    <message>
        <source>in place of white, and behind soft edges</source>
        <translation>anstelle von Weiß und hinter weichen Kanten</translation>
    </message>
    <message>
        <source>in place of red</source>
        <translation>anstelle von Rot</translation>
    </message>
    <message>
        <source>in place of blue</source>
        <translation>anstelle von Blau</translation>
    </message>
    <message>
        <source>this file holds several pictures; the pixel editor takes no animation, and fonts only as FXT</source>
        <translation>diese Datei enthält mehrere Bilder; der Pixeleditor öffnet keine Animationen und Schriften nur als FXT</translation>
    </message>
    <message>
        <source>the pixel editor takes FXT fonts, and black-and-white pictures as BMP, PNG, GIF, TGA, G16 or BLH</source>
        <translation>der Pixeleditor öffnet FXT-Schriften sowie Schwarzweißbilder als BMP, PNG, GIF, TGA, G16 oder BLH</translation>
    </message>
    <message>
        <source>a new picture&apos;s name must end in .bmp or .png</source>
        <translation>der Name eines neuen Bildes muss auf .bmp oder .png enden</translation>
    </message>
    <message>
        <source>this picture is not black and white: its pixel at %1, %2 is %3</source>
        <translation>dieses Bild ist nicht schwarzweiß: sein Pixel bei %1, %2 ist %3</translation>
    </message>
    <message>
        <source>half transparent</source>
        <translation>halbtransparent</translation>
    </message>
    <message>
        <source>this picture is not black and white: it has transparent pixels besides white ones</source>
        <translation>dieses Bild ist nicht schwarzweiß: es hat neben weißen auch transparente Pixel</translation>
    </message>
    <message>
        <source>a BMP file with transparent pixels cannot be written; convert it to PNG</source>
        <translation>eine BMP-Datei mit transparenten Pixeln lässt sich nicht schreiben; wandeln Sie sie in PNG um</translation>
    </message>
    <message>
        <source>the picture has %1x%2 pixels; the pixel editor takes at most %3x%3</source>
        <translation>das Bild hat %1x%2 Pixel; der Pixeleditor erlaubt höchstens %3x%3</translation>
    </message>
    <message>
        <source>&amp;Make Part</source>
        <translation>Ba&amp;ustein erstellen</translation>
    </message>
    <message>
        <source>Diss&amp;olve Part</source>
        <translation>Baustein auf&amp;lösen</translation>
    </message>
    <message>
        <source>Choose an Icon</source>
        <translation>Symbol wählen</translation>
    </message>
    <message>
        <source>Search the icons</source>
        <translation>Symbole durchsuchen</translation>
    </message>
    <message>
        <source>Search, in English</source>
        <translation>Suchen, auf Englisch</translation>
    </message>
    <message>
        <source>Icons</source>
        <translation>Symbole</translation>
    </message>
    <message>
        <source>No Icon</source>
        <translation>Kein Symbol</translation>
    </message>
    <message>
        <source>Label for %1</source>
        <translation>Beschriftung für %1</translation>
    </message>
    <message>
        <source>Icon…</source>
        <translation>Symbol…</translation>
    </message>
    <message>
        <source>Navigation Bar</source>
        <translation>Navigationsleiste</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>Bildschirme</translation>
    </message>
    <message>
        <source>Each chosen screen gets the bar, and a key in it.</source>
        <translation>Jeder gewählte Bildschirm erhält die Leiste und eine Taste darin.</translation>
    </message>
    <message>
        <source>Choose a Picture</source>
        <translation>Bild wählen</translation>
    </message>
    <message>
        <source>Pictures (*.png *.svg *.jpg *.jpeg *.bmp *.gif *.tga *.g16 *.G16);;All files (*)</source>
        <translation>Bilder (*.png *.svg *.jpg *.jpeg *.bmp *.gif *.tga *.g16 *.G16);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Thema</translation>
    </message>
    <message>
        <source>Send a code</source>
        <translation>Code senden</translation>
    </message>
    <message>
        <source>Send a text</source>
        <translation>Text senden</translation>
    </message>
    <message>
        <source>Set a bargraph</source>
        <translation>Bargraph setzen</translation>
    </message>
    <message>
        <source>Set a dial</source>
        <translation>Drehregler setzen</translation>
    </message>
    <message>
        <source>Set a switch</source>
        <translation>Schalter setzen</translation>
    </message>
    <message>
        <source>Change the language</source>
        <translation>Sprache wechseln</translation>
    </message>
    <message>
        <source>Beep</source>
        <translation>Piepen</translation>
    </message>
    <message>
        <source>Dim the backlight</source>
        <translation>Beleuchtung dimmen</translation>
    </message>
    <message>
        <source>Add an action…</source>
        <translation>Aktion hinzufügen…</translation>
    </message>
    <message>
        <source>Go back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Remove this action</source>
        <translation>Diese Aktion entfernen</translation>
    </message>
    <message>
        <source>Do</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Toggle</source>
        <translation>Umschalten</translation>
    </message>
    <message>
        <source>Which</source>
        <translation>Welcher</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>Prozent</translation>
    </message>
    <message>
        <source>When turned on</source>
        <translation>Beim Einschalten</translation>
    </message>
    <message>
        <source>When pressed</source>
        <translation>Beim Drücken</translation>
    </message>
    <message>
        <source>When turned off</source>
        <translation>Beim Ausschalten</translation>
    </message>
    <message>
        <source>Edit in the Source</source>
        <translation>Im Quelltext bearbeiten</translation>
    </message>
    <message>
        <source>Transparent</source>
        <translation>Durchsichtig</translation>
    </message>
    <message>
        <source>To the right</source>
        <translation>Nach rechts</translation>
    </message>
    <message>
        <source>To the left</source>
        <translation>Nach links</translation>
    </message>
    <message>
        <source>Upwards</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Downwards</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Oben links</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Oben rechts</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Unten links</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>Unten rechts</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>In the source, the map and the host header</source>
        <translation>Im Quelltext, in der Übersicht und im Host-Header</translation>
    </message>
    <message>
        <source>Make Part</source>
        <translation>Baustein erstellen</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Baustein</translation>
    </message>
    <message>
        <source>Edit Navigation Bar…</source>
        <translation>Navigationsleiste bearbeiten…</translation>
    </message>
    <message>
        <source>Click it again for one of its objects. A change shows on every screen that has this part.</source>
        <translation>Ein weiterer Klick wählt eines seiner Objekte. Eine Änderung gilt auf jedem Bildschirm mit diesem Baustein.</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>Nachkommastellen</translation>
    </message>
    <message>
        <source>The host header tells them to the firmware</source>
        <translation>Der Host-Header teilt sie der Firmware mit</translation>
    </message>
    <message>
        <source>Any text</source>
        <translation>Beliebiger Text</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Choose File…</source>
        <translation>Datei wählen…</translation>
    </message>
    <message>
        <source>Text colour</source>
        <translation>Textfarbe</translation>
    </message>
    <message>
        <source>Thickness across</source>
        <translation>Dicke waagerecht</translation>
    </message>
    <message>
        <source>Thickness down</source>
        <translation>Dicke senkrecht</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Gliederung</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Range from</source>
        <translation>Bereich von</translation>
    </message>
    <message>
        <source>Range to</source>
        <translation>Bereich bis</translation>
    </message>
    <message>
        <source>Most characters</source>
        <translation>Höchstlänge</translation>
    </message>
    <message>
        <source>Types into</source>
        <translation>Schreibt in</translation>
    </message>
    <message>
        <source>Background Picture…</source>
        <translation>Hintergrundbild…</translation>
    </message>
    <message>
        <source>Remove Background Picture</source>
        <translation>Hintergrundbild entfernen</translation>
    </message>
    <message>
        <source>Colours of all screens</source>
        <translation>Farben aller Bildschirme</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Bildschirm</translation>
    </message>
    <message>
        <source>too wide: %1</source>
        <translation>zu breit: %1</translation>
    </message>
    <message>
        <source>%1 present, %2 missing, %3 too wide</source>
        <translation>%1 vorhanden, %2 fehlend, %3 zu breit</translation>
    </message>
    <message>
        <source>with these texts the project would not compile: %1</source>
        <translation>mit diesen Texten ließe sich das Projekt nicht kompilieren: %1</translation>
    </message>
    <message>
        <source>the import would change this file, outside the project&apos;s folder; add --allow-outside to let it</source>
        <translation>der Import würde diese Datei außerhalb des Projektordners ändern; mit --allow-outside erlauben Sie das</translation>
    </message>
    <message>
        <source>this file is now in UTF-8, since Windows-1252 lacks some of its letters</source>
        <translation>diese Datei ist jetzt in UTF-8, da Windows-1252 einige ihrer Buchstaben fehlen</translation>
    </message>
    <message>
        <source>Texts changed: %1</source>
        <translation>Geänderte Texte: %1</translation>
    </message>
    <message>
        <source>give either --export or --import</source>
        <translation>geben Sie entweder --export oder --import an</translation>
    </message>
    <message>
        <source>Saved as %1, but the project still uses the library&apos;s file.</source>
        <translation>Als %1 gespeichert, aber das Projekt verwendet weiterhin die Datei der Bibliothek.</translation>
    </message>
    <message>
        <source>Saved as %1, which takes the place of the library&apos;s file.</source>
        <translation>Als %1 gespeichert; diese Kopie ersetzt die Datei der Bibliothek.</translation>
    </message>
    <message>
        <source>A file of the library is saved as a copy in the project&apos;s folder. Save the project first?</source>
        <translation>Eine Datei der Bibliothek wird als Kopie im Projektordner gespeichert. Zuerst das Projekt speichern?</translation>
    </message>
    <message>
        <source>%1 is there already. Replace it?</source>
        <translation>%1 ist bereits vorhanden. Ersetzen?</translation>
    </message>
    <message>
        <source>Another program has changed %1. Overwrite that?</source>
        <translation>Ein anderes Programm hat %1 geändert. Überschreiben?</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>%1 has no file to edit.</source>
        <translation>%1 hat keine Datei, die sich bearbeiten ließe.</translation>
    </message>
    <message>
        <source>Edit Pixels</source>
        <translation>Pixel bearbeiten</translation>
    </message>
    <message>
        <source>Pictures and fonts (%1)</source>
        <translation>Bilder und Schriften (%1)</translation>
    </message>
    <message>
        <source>Save Picture</source>
        <translation>Bild speichern</translation>
    </message>
    <message>
        <source>Pictures (*.bmp *.png)</source>
        <translation>Bilder (*.bmp *.png)</translation>
    </message>
    <message>
        <source>Edit Pi&amp;xels…</source>
        <translation>Pi&amp;xel bearbeiten…</translation>
    </message>
    <message>
        <source>Ne&amp;w Pixel Picture…</source>
        <translation>Neues &amp;Pixelbild…</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Steuert</translation>
    </message>
    <message>
        <source>The backlight</source>
        <translation>Die Beleuchtung</translation>
    </message>
    <message>
        <source>Tenths</source>
        <translation>Zehntel</translation>
    </message>
    <message>
        <source>radio group %1 names no switch</source>
        <translation>Radiogruppe %1 nennt keinen Schalter</translation>
    </message>
    <message>
        <source>in radio group %1 the switch with the down code %2 is on</source>
        <translation>in Radiogruppe %1 ist der Schalter mit dem Down-Code %2 an</translation>
    </message>
    <message>
        <source>%1: the switch with the up code %2 is in radio group %3, where up codes are ignored; name it by its down code %4</source>
        <translation>%1: Der Schalter mit dem Up-Code %2 gehört zur Radiogruppe %3, in der Up-Codes nicht gelten; nennen Sie ihn mit seinem Down-Code %4</translation>
    </message>
    <message>
        <source>This switch sends nothing: its down code is 0, and in a radio group the up code is ignored.</source>
        <translation>Dieser Schalter sendet nichts: Sein Down-Code ist 0, und in einer Radiogruppe gilt der Up-Code nicht.</translation>
    </message>
    <message>
        <source>%1 was not generated by eDIP Studio, so nothing is written; move it, or export to another place</source>
        <translation>%1 wurde nicht von eDIP Studio erzeugt, darum wird nichts geschrieben; verschieben Sie die Datei, oder exportieren Sie an einen anderen Ort</translation>
    </message>
    <message>
        <source>these bytes go to the terminal: the text of %1 has already ended, at a CR or LF</source>
        <translation>diese Bytes gehen ans Terminal: Der Text von %1 hat schon geendet, an einem CR oder LF</translation>
    </message>
    <message>
        <source>these bytes are left over, and go to the terminal. On the %1 the command before them is %2</source>
        <translation>diese Bytes sind übrig und gehen ans Terminal. Beim %1 lautet der Befehl davor %2</translation>
    </message>
    <message>
        <source>Write a header, a driver or the upload file in C, for the host&apos;s firmware.</source>
        <translation>Einen Header, einen Treiber oder die Upload-Datei in C schreiben, für die Firmware des Hosts.</translation>
    </message>
    <message>
        <source>Follow these steps, and then end; - is standard input.</source>
        <translation>Diesen Schritten folgen und dann enden; - ist die Standardeingabe.</translation>
    </message>
    <message>
        <source>The folder for a driver in C.</source>
        <translation>Der Ordner für einen Treiber in C.</translation>
    </message>
    <message>
        <source>Write the upload file as an array in C.</source>
        <translation>Die Upload-Datei als Array in C schreiben.</translation>
    </message>
    <message>
        <source>give --header, --driver or --upload-array, with a name</source>
        <translation>geben Sie --header, --driver oder --upload-array an, mit einem Namen</translation>
    </message>
    <message>
        <source>Folder for the Driver</source>
        <translation>Ordner für den Treiber</translation>
    </message>
    <message>
        <source>Export Upload Array</source>
        <translation>Upload-Array exportieren</translation>
    </message>
    <message>
        <source>C sources (*.c)</source>
        <translation>C-Quelltexte (*.c)</translation>
    </message>
    <message>
        <source>Export C &amp;Driver…</source>
        <translation>C-&amp;Treiber exportieren…</translation>
    </message>
    <message>
        <source>Export &amp;Upload Array…</source>
        <translation>Upload-A&amp;rray exportieren…</translation>
    </message>
    <message numerus="yes">
        <source>%1, %n bytes</source>
        <translation>
            <numerusform>%1, %n Byte</numerusform>
            <numerusform>%1, %n Bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the picture runs %n pixels off the screen</source>
        <translation>
            <numerusform>das Bild ragt %n Pixel über den Bildschirm hinaus</numerusform>
            <numerusform>das Bild ragt %n Pixel über den Bildschirm hinaus</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the text runs %n pixels off the screen</source>
        <translation>
            <numerusform>der Text ragt %n Pixel über den Bildschirm hinaus</numerusform>
            <numerusform>der Text ragt %n Pixel über den Bildschirm hinaus</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the label needs %n pixels, but the key has %1</source>
        <translation>
            <numerusform>die Beschriftung braucht %n Pixel, aber die Taste hat nur %1</numerusform>
            <numerusform>die Beschriftung braucht %n Pixel, aber die Taste hat nur %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n arguments here; expected %2</source>
        <translation>
            <numerusform>%1 hat hier %n Argument; erwartet: %2</numerusform>
            <numerusform>%1 hat hier %n Argumente; erwartet: %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>expected %n codes, one for each character, but found %1</source>
        <translation>
            <numerusform>erwartet: %n Code, einer je Zeichen; gefunden: %1</numerusform>
            <numerusform>erwartet: %n Codes, einer je Zeichen; gefunden: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the texts have %n further characters, but there are codes for %1; the rarest are %2</source>
        <translation>
            <numerusform>die Texte haben %n weiteres Zeichen, aber es gibt nur Codes für %1; die seltensten sind %2</numerusform>
            <numerusform>die Texte haben %n weitere Zeichen, aber es gibt nur Codes für %1; die seltensten sind %2</numerusform>
        </translation>
    </message>
    <message>
        <source>frame</source>
        <comment>of an animation</comment>
        <translation>Bild</translation>
    </message>
    <message numerus="yes">
        <source>%n bytes</source>
        <translation>
            <numerusform>%n Byte</numerusform>
            <numerusform>%n Bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pixels wider than its key, in line %1 of %2</source>
        <translation>
            <numerusform>%n Pixel breiter als die Taste, in Zeile %1 von %2</numerusform>
            <numerusform>%n Pixel breiter als die Taste, in Zeile %1 von %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pixels wider than its box, in line %1 of %2</source>
        <translation>
            <numerusform>%n Pixel breiter als das Textfeld, in Zeile %1 von %2</numerusform>
            <numerusform>%n Pixel breiter als das Textfeld, in Zeile %1 von %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>runs %n pixels off the screen, in line %1 of %2</source>
        <translation>
            <numerusform>ragt %n Pixel über den Bildschirm hinaus, in Zeile %1 von %2</numerusform>
            <numerusform>ragt %n Pixel über den Bildschirm hinaus, in Zeile %1 von %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n bytes)</source>
        <translation>
            <numerusform>%1 (%n Byte)</numerusform>
            <numerusform>%1 (%n Bytes)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pixels high, codes %1..%2</source>
        <translation>
            <numerusform>%n Pixel hoch, Codes %1..%2</numerusform>
            <numerusform>%n Pixel hoch, Codes %1..%2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>this row has %n pixels, but the glyph&apos;s first has %1</source>
        <translation>
            <numerusform>diese Zeile hat %n Pixel, aber die erste Zeile der Glyphe hat %1</numerusform>
            <numerusform>diese Zeile hat %n Pixel, aber die erste Zeile der Glyphe hat %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>glyph %1 has %n rows, but the first has %2</source>
        <translation>
            <numerusform>Glyphe %1 hat %n Zeile, aber die erste hat %2</numerusform>
            <numerusform>Glyphe %1 hat %n Zeilen, aber die erste hat %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 differs from byte %2 on; we store %n bytes, and the file has %3</source>
        <translation>
            <numerusform>%1 weicht ab Byte %2 ab; wir speichern %n Byte, die Datei hat %3</numerusform>
            <numerusform>%1 weicht ab Byte %2 ab; wir speichern %n Bytes, die Datei hat %3</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>reply in packets of %n bytes; time out after %1 ms</source>
        <translation>
            <numerusform>in Paketen zu %n Byte antworten; Timeout nach %1 ms</numerusform>
            <numerusform>in Paketen zu %n Bytes antworten; Timeout nach %1 ms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>write %n bytes at address %1</source>
        <translation>
            <numerusform>%n Byte ab Adresse %1 schreiben</numerusform>
            <numerusform>%n Bytes ab Adresse %1 schreiben</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the screen differs from %1 in %n pixels</source>
        <translation>
            <numerusform>der Bildschirm weicht in %n Pixel von %1 ab</numerusform>
            <numerusform>der Bildschirm weicht in %n Pixeln von %1 ab</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the display differs in %n pixels; see %1</source>
        <translation>
            <numerusform>das Display weicht in %n Pixel ab; siehe %1</numerusform>
            <numerusform>das Display weicht in %n Pixeln ab; siehe %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sent %n bytes</source>
        <translation>
            <numerusform>%n Byte gesendet</numerusform>
            <numerusform>%n Bytes gesendet</numerusform>
        </translation>
    </message>
    <message>
        <source>it would leave an error in the source: %1</source>
        <translation>es bliebe ein Fehler im Quelltext: %1</translation>
    </message>
    <message>
        <source>one of its commands changes &apos;%1&apos;, which is used further down</source>
        <translation>einer seiner Befehle ändert &apos;%1&apos;, das weiter unten verwendet wird</translation>
    </message>
    <message>
        <source>Lines</source>
        <comment>drawn ones, not those of a text</comment>
        <translation>Linien</translation>
    </message>
    <message>
        <source>the animation in line %1 of %2 goes on drawing over this screen; write %3 before this</source>
        <translation>die Animation in Zeile %1 von %2 zeichnet über diesem Bildschirm weiter; schreiben Sie davor %3</translation>
    </message>
    <message>
        <source>the keyboard in line %1 of %2 is still defined on this screen; write %3 before this</source>
        <translation>die Tastatur in Zeile %1 von %2 ist auf diesem Bildschirm noch definiert; schreiben Sie davor %3</translation>
    </message>
    <message>
        <source>the edit box in line %1 of %2 is still defined on this screen; write %3 before this</source>
        <translation>das Eingabefeld in Zeile %1 von %2 ist auf diesem Bildschirm noch definiert; schreiben Sie davor %3</translation>
    </message>
    <message>
        <source>the %1 is not supported, only the %2</source>
        <translation>das %1 wird nicht unterstützt, nur %2</translation>
    </message>
    <message>
        <source>the command has more than %1 characters</source>
        <translation>der Befehl hat mehr als %1 Zeichen</translation>
    </message>
    <message>
        <source>the earlier file is not known to be from eDIP Studio, and is kept as %1</source>
        <translation>die bisherige Datei stammt nicht erkennbar von eDIP Studio und bleibt als %1 erhalten</translation>
    </message>
    <message numerus="yes">
        <source>%n more files were kept, besides these</source>
        <translation>
            <numerusform>Außer diesen blieb %n weitere Datei erhalten</numerusform>
            <numerusform>Außer diesen blieben %n weitere Dateien erhalten</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is not from eDIP Studio, so it stays as it is; move it away to have it exported</source>
        <translation>%1 stammt nicht von eDIP Studio und bleibt deshalb unverändert; verschieben Sie die Datei, damit sie exportiert wird</translation>
    </message>
    <message>
        <source>the table has more than %1 columns</source>
        <translation>die Tabelle hat mehr als %1 Spalten</translation>
    </message>
    <message>
        <source>a table that is not Unicode may have at most %1 MB; save it as &quot;CSV UTF-8&quot;</source>
        <translation>eine Tabelle, die nicht in Unicode vorliegt, darf höchstens %1 MB groß sein; speichern Sie sie als „CSV UTF-8“</translation>
    </message>
    <message>
        <source>this adds &apos;Unicode: 1&apos;, which re-codes the fonts to fit the project&apos;s texts, now and as these change. If your firmware sends texts of its own, their codes from 127 up may then show other characters</source>
        <translation>dies fügt &apos;Unicode: 1&apos; hinzu, wodurch die Schriften jetzt und bei jeder Änderung passend zu den Texten des Projekts umcodiert werden. Wenn Ihre Firmware eigene Texte sendet, können deren Codes ab 127 danach andere Zeichen zeigen</translation>
    </message>
    <message>
        <source>plain ASCII is safe. To keep another code that the firmware sends, name its character in a code table, as in &apos;ä&apos; = $E4 after &apos;CodeTable: 1&apos;. Or name it in a line such as Characters: &quot;ä&quot;, and let the firmware take its code from the host header</source>
        <translation>reines ASCII ist sicher. Um einen anderen Code der Firmware zu erhalten, nennen Sie sein Zeichen in einer Codetabelle, etwa mit &apos;ä&apos; = $E4 nach &apos;CodeTable: 1&apos;. Oder nennen Sie es in einer Zeile wie Characters: &quot;ä&quot;, und lassen Sie die Firmware den Code dem Host-Header entnehmen</translation>
    </message>
    <message>
        <source>font %1 changes at %2</source>
        <translation>Schrift %1 ändert sich bei %2</translation>
    </message>
    <message>
        <source>a table of texts may have at most %1 MB</source>
        <translation>eine Texttabelle darf höchstens %1 MB groß sein</translation>
    </message>
    <message>
        <source>the table has more than %1 rows</source>
        <translation>die Tabelle hat mehr als %1 Zeilen</translation>
    </message>
    <message>
        <source>the table has more than %1 cells</source>
        <translation>die Tabelle hat mehr als %1 Zellen</translation>
    </message>
    <message>
        <source>a text has more than %1 characters</source>
        <translation>ein Text hat mehr als %1 Zeichen</translation>
    </message>
    <message>
        <source>a name or a heading has more than %1 characters</source>
        <translation>ein Name oder eine Überschrift hat mehr als %1 Zeichen</translation>
    </message>
    <message>
        <source>the folder %1 does not exist</source>
        <translation>den Ordner %1 gibt es nicht</translation>
    </message>
    <message>
        <source>%1 is a file, not a folder</source>
        <translation>%1 ist eine Datei, kein Ordner</translation>
    </message>
    <message>
        <source>the folder %1 is read-only</source>
        <translation>der Ordner %1 ist schreibgeschützt</translation>
    </message>
    <message>
        <source>it is read-only</source>
        <translation>sie ist schreibgeschützt</translation>
    </message>
    <message>
        <source>the font has more than %1 lines</source>
        <translation>die Schrift hat mehr als %1 Zeilen</translation>
    </message>
    <message>
        <source>entities and default attributes add more than %1 characters</source>
        <translation>Entitäten und Standardattribute fügen mehr als %1 Zeichen hinzu</translation>
    </message>
    <message>
        <source>parameter entities, such as %name;, are not supported</source>
        <translation>Parameter-Entitäten wie %name; werden nicht unterstützt</translation>
    </message>
    <message>
        <source>an element has more than %1 attributes, counting the namespaces around it</source>
        <translation>ein Element hat mehr als %1 Attribute, die umgebenden Namensräume mitgezählt</translation>
    </message>
    <message>
        <source>the elements are nested more than %1 deep</source>
        <translation>die Elemente sind tiefer als %1 Ebenen verschachtelt</translation>
    </message>
    <message>
        <source>the file name has more than %1 characters</source>
        <translation>der Dateiname hat mehr als %1 Zeichen</translation>
    </message>
    <message>
        <source>the display does not answer at %1 baud; check its power, the cable and the baud rate. If a burn broke off with the protocol off, the display may still be inside a record: switch it off and on</source>
        <translation>das Display antwortet nicht mit %1 Baud; prüfen Sie seine Versorgung, das Kabel und die Baudrate. Wurde ein Brennvorgang bei abgeschaltetem Protokoll abgebrochen, steckt das Display vielleicht noch in einem Datensatz: Schalten Sie es aus und wieder ein</translation>
    </message>
    <message>
        <source>the connection was lost; check the cable and the adapter</source>
        <translation>die Verbindung ist abgebrochen; prüfen Sie das Kabel und den Adapter</translation>
    </message>
    <message>
        <source>the script has more than %1 lines</source>
        <translation>das Skript hat mehr als %1 Zeilen</translation>
    </message>
    <message>
        <source>the script is larger than %1 MB</source>
        <translation>das Skript ist größer als %1 MB</translation>
    </message>
    <message>
        <source>the script&apos;s commands take more than %1 MB</source>
        <translation>die Befehle des Skripts belegen mehr als %1 MB</translation>
    </message>
    <message>
        <source>more than %1 lines or %2 MB of input are waiting</source>
        <translation>mehr als %1 Zeilen oder %2 MB an Eingaben warten</translation>
    </message>
    <message>
        <source>a part shows the copied objects on this screen already</source>
        <translation>ein Baustein zeigt die kopierten Objekte auf diesem Bildschirm bereits</translation>
    </message>
    <message>
        <source>menus take only the fonts %1; give font %2 such a number</source>
        <translation>Menüs nehmen nur die Schriften %1; geben Sie Schrift %2 eine solche Nummer</translation>
    </message>
    <message>
        <source>No longer on the disk: %1. Its text is still here, and can be saved.</source>
        <translation>Nicht mehr auf dem Datenträger: %1. Der Text ist noch hier und lässt sich speichern.</translation>
    </message>
    <message>
        <source>line %1 of %2 takes a way back, but lacks the comment &apos;; %3&apos;</source>
        <translation>Zeile %1 von %2 nimmt einen Rückweg, aber ihr fehlt der Kommentar &apos;; %3&apos;</translation>
    </message>
    <message>
        <source>the theme lacks %1; the canvas finds the parts of a theme by their names</source>
        <translation>dem Thema fehlt %1; die Zeichenfläche findet die Teile eines Themas an ihren Namen</translation>
    </message>
    <message>
        <source>this macro has the navigation key %1, but is not named %2; the canvas finds the bar by that name</source>
        <translation>dieses Makro hat die Navigationstaste %1, heißt aber nicht %2; die Zeichenfläche findet die Leiste an diesem Namen</translation>
    </message>
    <message>
        <source>only a command that draws a text can be a read-out</source>
        <translation>nur ein Befehl, der einen Text zeichnet, kann eine Wertanzeige sein</translation>
    </message>
    <message>
        <source>this is no read-out; for one, write the comment as &apos;; %1&apos;</source>
        <translation>das ist keine Wertanzeige; dafür muss der Kommentar &apos;; %1&apos; lauten</translation>
    </message>
    <message>
        <source>this way back lacks a %1 for process %2 with the comment &apos;; %3&apos;</source>
        <translation>diesem Rückweg fehlt ein %1 für Prozess %2 mit dem Kommentar &apos;; %3&apos;</translation>
    </message>
    <message>
        <source>the %1 has no command for that</source>
        <translation>das %1 hat dafür keinen Befehl</translation>
    </message>
    <message>
        <source>%1 lacks &apos;%2&apos;</source>
        <translation>bei %1 fehlt &apos;%2&apos;</translation>
    </message>
    <message>
        <source>the canvas finds this part of the theme by the name &apos;%1&apos;</source>
        <translation>die Zeichenfläche findet diesen Teil des Themas am Namen &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the canvas finds the navigation bar by the name &apos;%1&apos;</source>
        <translation>die Zeichenfläche findet die Navigationsleiste am Namen &apos;%1&apos;</translation>
    </message>
    <message>
        <source>Stands at</source>
        <translation>Steht auf</translation>
    </message>
    <message>
        <source>Set a value</source>
        <translation>Einen Wert setzen</translation>
    </message>
    <message>
        <source>Step a value</source>
        <translation>Einen Wert weiterzählen</translation>
    </message>
    <message>
        <source>Toggle a value</source>
        <translation>Einen Wert umschalten</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Um</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Auf</translation>
    </message>
    <message>
        <source>expected a number</source>
        <translation>erwartet: eine Zahl</translation>
    </message>
    <message>
        <source>a value needs a gauge whose reading rises with its position</source>
        <translation>ein Wert braucht eine Anzeige, deren Zahl mit ihrer Stellung steigt</translation>
    </message>
    <message>
        <source>the project has nothing left to convert</source>
        <translation>im Projekt ist nichts mehr umzustellen</translation>
    </message>
    <message>
        <source>no macro forgets all keys and clears the display, as a screen does</source>
        <translation>kein Makro entfernt alle Tasten und löscht das Display, wie es ein Bildschirm tut</translation>
    </message>
    <message>
        <source>Of what the panel&apos;s user can set, and of the value&apos;s gauges</source>
        <translation>Für das, was der Bediener einstellen kann, und für die Bargraphen und Instrumente des Werts</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Neuer Wert</translation>
    </message>
    <message>
        <source>Firmware sets and reads a value by its name</source>
        <translation>Die Firmware setzt und liest einen Wert über seinen Namen</translation>
    </message>
    <message>
        <source>Stands for</source>
        <translation>Steht für</translation>
    </message>
    <message>
        <source>Value&apos;s name</source>
        <translation>Name des Werts</translation>
    </message>
    <message>
        <source>What the value starts as, and how it looks: a number such as 21.5 °C, or --.- °C while there is none; on or off; names such as Eco|Comfort; or any text</source>
        <translation>Womit der Wert beginnt und wie er aussieht: eine Zahl wie 21,5 °C, oder --,- °C, solange es keine gibt; on oder off; Namen wie Eco|Komfort; oder ein beliebiger Text</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>a sample cannot have both kinds of quotation mark</source>
        <translation>ein Beispiel kann nicht beide Arten von Anführungszeichen enthalten</translation>
    </message>
    <message>
        <source>the minimum must be less than the maximum</source>
        <translation>das Minimum muss kleiner als das Maximum sein</translation>
    </message>
    <message>
        <source>expected &apos;,&apos;</source>
        <translation>erwartet: &apos;,&apos;</translation>
    </message>
    <message>
        <source>a number or a text</source>
        <translation>eine Zahl oder ein Text</translation>
    </message>
    <message>
        <source>on or off, or a choice of two</source>
        <translation>on oder off, oder eine Auswahl aus zweien</translation>
    </message>
    <message>
        <source>a number, on or off, or a choice</source>
        <translation>eine Zahl, on oder off, oder eine Auswahl</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is of another kind; expected %2</source>
        <translation>&apos;%1&apos; ist von anderer Art; erwartet: %2</translation>
    </message>
    <message>
        <source>this is %1, but &apos;%2&apos; goes from %3 to %4</source>
        <translation>dies ist %1, aber &apos;%2&apos; reicht von %3 bis %4</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>ein Name</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a value, which only the host knows; expected a constant</source>
        <translation>&apos;%1&apos; ist ein Wert, den nur der Host kennt; erwartet: eine Konstante</translation>
    </message>
    <message>
        <source>expected the name of a value</source>
        <translation>erwartet: der Name eines Werts</translation>
    </message>
    <message>
        <source>no line &apos;Value: %1, …&apos; comes before this</source>
        <translation>davor steht keine Zeile &apos;Value: %1, …&apos;</translation>
    </message>
    <message>
        <source>this number</source>
        <translation>diese Zahl</translation>
    </message>
    <message>
        <source>a choice has at most %1 names</source>
        <translation>eine Auswahl hat höchstens %1 Namen</translation>
    </message>
    <message>
        <source>a sample, or a name in it, has at most %1 characters</source>
        <translation>ein Beispiel, oder ein Name darin, hat höchstens %1 Zeichen</translation>
    </message>
    <message>
        <source>the text&apos;s length (a number has two limits)</source>
        <translation>die Länge des Texts (eine Zahl hat zwei Grenzen)</translation>
    </message>
    <message>
        <source>only a number has limits; expected a sample such as %1</source>
        <translation>nur eine Zahl hat Grenzen; erwartet: ein Beispiel wie %1</translation>
    </message>
    <message>
        <source>expected more than the minimum</source>
        <translation>erwartet: mehr als das Minimum</translation>
    </message>
    <message>
        <source>the value starts as %1, but its limits are %2 and %3; a limit that is no string counts in the last decimal</source>
        <translation>der Wert beginnt mit %1, aber seine Grenzen sind %2 und %3; eine Grenze ohne Anführungszeichen zählt in der letzten Nachkommastelle</translation>
    </message>
    <message>
        <source>a page can give a number another unit, or a choice as many other names, and nothing else</source>
        <translation>eine Seite kann nur einer Zahl eine andere Einheit geben, oder einer Auswahl ebenso viele andere Namen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has a sample for this page already</source>
        <translation>&apos;%1&apos; hat für diese Seite schon ein Beispiel</translation>
    </message>
    <message>
        <source>there is a value &apos;%1&apos; already</source>
        <translation>es gibt schon einen Wert &apos;%1&apos;</translation>
    </message>
    <message>
        <source>a project has at most %1 values</source>
        <translation>ein Projekt hat höchstens %1 Werte</translation>
    </message>
    <message>
        <source>a project has at most %1 different lines that change values</source>
        <translation>ein Projekt hat höchstens %1 verschiedene Zeilen, die Werte ändern</translation>
    </message>
    <message>
        <source>a screen needs a version for page 0, and all its versions are written with &apos;Screen:&apos;</source>
        <translation>ein Bildschirm braucht eine Fassung für Seite 0, und alle seine Fassungen werden mit &apos;Screen:&apos; geschrieben</translation>
    </message>
    <message>
        <source>a project has at most %1 screens</source>
        <translation>ein Projekt hat höchstens %1 Bildschirme</translation>
    </message>
    <message>
        <source>the screens run more than %1 commands in all</source>
        <translation>die Bildschirme führen zusammen mehr als %1 Befehle aus</translation>
    </message>
    <message>
        <source>this clears the display, but the host does not hear of it and goes on drawing its values; write the macro with &apos;Screen:&apos;</source>
        <translation>dies löscht das Display, aber der Host erfährt es nicht und zeichnet weiter seine Werte; schreiben Sie das Makro mit &apos;Screen:&apos;</translation>
    </message>
    <message>
        <source>no &apos;Screen:&apos; draws this, so it will never show its value</source>
        <translation>kein &apos;Screen:&apos; zeichnet dies, daher wird es seinen Wert nie zeigen</translation>
    </message>
    <message>
        <source>font %1 lacks %2, which &apos;%3&apos; can show</source>
        <translation>der Schrift %1 fehlt %2, was &apos;%3&apos; zeigen kann</translation>
    </message>
    <message numerus="yes">
        <source>&apos;%1&apos; needs %n pixels, but the read-out has %2</source>
        <translation>
            <numerusform>&apos;%1&apos; braucht %n Pixel, aber die Wertanzeige hat %2</numerusform>
            <numerusform>&apos;%1&apos; braucht %n Pixel, aber die Wertanzeige hat %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the text is %n pixels high, but the read-out has %1</source>
        <translation>
            <numerusform>der Text ist %n Pixel hoch, aber die Wertanzeige hat %1</numerusform>
            <numerusform>der Text ist %n Pixel hoch, aber die Wertanzeige hat %1</numerusform>
        </translation>
    </message>
    <message>
        <source>a screen may be drawn again at any time, so it must not change a value; leave that to a key</source>
        <translation>ein Bildschirm kann jederzeit neu gezeichnet werden und darf daher keinen Wert ändern; überlassen Sie das einer Taste</translation>
    </message>
    <message>
        <source>a read-out paints over its old text, and so over the picture or pattern behind it; choose the colour for that with #FZ</source>
        <translation>eine Wertanzeige übermalt ihren alten Text und damit das Bild oder Muster dahinter; wählen Sie die Farbe dafür mit #FZ</translation>
    </message>
    <message>
        <source>the %1 cannot turn a read-out</source>
        <translation>das %1 kann eine Wertanzeige nicht drehen</translation>
    </message>
    <message>
        <source>the gauge starts and ends at %1, so it can show no value</source>
        <translation>die Anzeige beginnt und endet bei %1 und kann daher keinen Wert zeigen</translation>
    </message>
    <message>
        <source>a gauge can show a value whose limits are at most %1 apart, counted in its last decimal</source>
        <translation>eine Anzeige kann einen Wert zeigen, dessen Grenzen höchstens %1 auseinanderliegen, gezählt in seiner letzten Nachkommastelle</translation>
    </message>
    <message>
        <source>no switch with the down code %1 comes before this on the screen</source>
        <translation>auf dem Bildschirm steht davor kein Schalter mit dem Down-Code %1</translation>
    </message>
    <message>
        <source>the switch needs an up code of its own, or the host cannot hear it go off</source>
        <translation>der Schalter braucht einen eigenen Up-Code, sonst erfährt der Host nicht, wenn er ausgeht</translation>
    </message>
    <message>
        <source>nothing of this kind with the number %1 comes before this on the screen</source>
        <translation>auf dem Bildschirm steht davor nichts dieser Art mit der Nummer %1</translation>
    </message>
    <message>
        <source>a screen shows values in at most %1 places</source>
        <translation>ein Bildschirm zeigt Werte an höchstens %1 Stellen</translation>
    </message>
    <message>
        <source>the display has started</source>
        <translation>das Display ist gestartet</translation>
    </message>
    <message>
        <source>screen %1 is drawn</source>
        <translation>Bildschirm %1 wird gezeichnet</translation>
    </message>
    <message>
        <source>page %1 is selected</source>
        <translation>Seite %1 ist gewählt</translation>
    </message>
    <message>
        <source>screen %1 is wanted</source>
        <translation>Bildschirm %1 wird gewünscht</translation>
    </message>
    <message>
        <source>the host calls screen %1</source>
        <translation>der Host ruft Bildschirm %1 auf</translation>
    </message>
    <message>
        <source>change %1 of a value</source>
        <translation>Änderung %1 eines Werts</translation>
    </message>
    <message>
        <source>the project&apos;s mark for its firmware</source>
        <translation>die Kennung des Projekts für seine Firmware</translation>
    </message>
    <message>
        <source>its name</source>
        <translation>sein Name</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>End the screen before, and tell the host</source>
        <translation>Den vorigen Bildschirm beenden und es dem Host melden</translation>
    </message>
    <message>
        <source>Show a value in an area, in the text style that is in force</source>
        <translation>Einen Wert in einem Bereich zeigen, im geltenden Textstil</translation>
    </message>
    <message>
        <source>1 top left to 9 bottom right; without it, a number lies right and all else left</source>
        <translation>1 oben links bis 9 unten rechts; ohne Angabe steht eine Zahl rechts und alles andere links</translation>
    </message>
    <message>
        <source>Let a bargraph show a value between its limits, and set it if it is touchable</source>
        <translation>Einen Bargraphen einen Wert zwischen dessen Grenzen zeigen und, wenn er berührbar ist, einstellen lassen</translation>
    </message>
    <message>
        <source>Let an instrument show a value between its limits, and set it if it is touchable</source>
        <translation>Ein Instrument einen Wert zwischen dessen Grenzen zeigen und, wenn es berührbar ist, einstellen lassen</translation>
    </message>
    <message>
        <source>Let a switch show and set a value</source>
        <translation>Einen Schalter einen Wert zeigen und einstellen lassen</translation>
    </message>
    <message>
        <source>its down code</source>
        <translation>sein Down-Code</translation>
    </message>
    <message>
        <source>the value while it is on, such as &quot;Eco&quot;; without it, 1</source>
        <translation>der Wert, solange er an ist, etwa &quot;Eco&quot;; ohne Angabe 1</translation>
    </message>
    <message>
        <source>Let an edit box show and set a text or a number</source>
        <translation>Ein Eingabefeld einen Text oder eine Zahl zeigen und einstellen lassen</translation>
    </message>
    <message>
        <source>Have the host set a value</source>
        <translation>Den Host einen Wert setzen lassen</translation>
    </message>
    <message>
        <source>its own number, such as 215, or as it is shown: &quot;21.5&quot;</source>
        <translation>seine eigene Zahl, etwa 215, oder wie er gezeigt wird: &quot;21,5&quot;</translation>
    </message>
    <message>
        <source>Have the host add to a value, up to its limits; a choice goes round</source>
        <translation>Den Host zu einem Wert addieren lassen, bis an dessen Grenzen; eine Auswahl geht reihum</translation>
    </message>
    <message>
        <source>its own number, such as -5, or as it is shown: &quot;-0.5&quot;</source>
        <translation>seine eigene Zahl, etwa -5, oder wie er gezeigt wird: &quot;-0,5&quot;</translation>
    </message>
    <message>
        <source>Have the host turn a value on if it is off, and else off</source>
        <translation>Den Host einen Wert einschalten lassen, wenn er aus ist, und sonst ausschalten</translation>
    </message>
    <message>
        <source>the values, with their names and places in all languages, need a table of more than %1 entries</source>
        <translation>die Werte brauchen mit ihren Namen und Stellen in allen Sprachen eine Tabelle mit mehr als %1 Einträgen</translation>
    </message>
    <message>
        <source>Start a macro that first ends the screen before, and tells the host</source>
        <translation>Ein Makro beginnen, das zuerst den vorigen Bildschirm beendet und es dem Host meldet</translation>
    </message>
    <message>
        <source>a constant, or a new name that gets a free number</source>
        <translation>eine Konstante, oder ein neuer Name, der eine freie Nummer erhält</translation>
    </message>
    <message>
        <source>Name something that the firmware sets and reads, and the panel shows</source>
        <translation>Etwas benennen, das die Firmware setzt und liest und das Bedienfeld zeigt</translation>
    </message>
    <message>
        <source>a number such as &quot;--.- °C&quot;, &quot;off&quot;, &quot;Low|High&quot;, or any other text</source>
        <translation>eine Zahl wie &quot;--,- °C&quot;, &quot;off&quot;, &quot;Tief|Hoch&quot; oder ein beliebiger anderer Text</translation>
    </message>
    <message>
        <source>the least that the user can set; or alone, the most bytes of a text</source>
        <translation>das Kleinste, was der Bediener einstellen kann; oder allein die Höchstzahl der Bytes eines Texts</translation>
    </message>
    <message>
        <source>both count in the last decimal, as 305, or are written as shown: &quot;30.5&quot;</source>
        <translation>beide zählen in der letzten Nachkommastelle, etwa 305, oder stehen so da, wie sie gezeigt werden: &quot;30,5&quot;</translation>
    </message>
    <message>
        <source>the choice has the name &apos;%1&apos; twice</source>
        <translation>die Auswahl hat den Namen &apos;%1&apos; zweimal</translation>
    </message>
    <message>
        <source>the sample&apos;s digits must fit 32 bits, counted in its last decimal</source>
        <translation>die Ziffern des Beispiels müssen in 32 Bit passen, gezählt in seiner letzten Nachkommastelle</translation>
    </message>
    <message>
        <source>this value holds at most %1 bytes of UTF-8</source>
        <translation>dieser Wert fasst höchstens %1 Bytes UTF-8</translation>
    </message>
    <message>
        <source>expected one of: %1</source>
        <translation>erwartet: eines von %1</translation>
    </message>
    <message>
        <source>expected a number such as %1, with no more decimals, that fits 32 bits</source>
        <translation>erwartet: eine Zahl wie %1, ohne weitere Nachkommastellen, die in 32 Bit passt</translation>
    </message>
    <message>
        <source>this step needs the source of a project that has values</source>
        <translation>dieser Schritt braucht den Quelltext eines Projekts mit Werten</translation>
    </message>
    <message>
        <source>the project has no value &apos;%1&apos;</source>
        <translation>das Projekt hat keinen Wert &apos;%1&apos;</translation>
    </message>
    <message>
        <source>expected the value as it is shown, or in quotation marks</source>
        <translation>erwartet: der Wert, wie er gezeigt wird, oder in Anführungszeichen</translation>
    </message>
    <message>
        <source>another host holds the values here, so a script cannot set or read them</source>
        <translation>hier hält ein anderer Host die Werte, daher kann ein Skript sie weder setzen noch lesen</translation>
    </message>
    <message>
        <source>the sample must lie between the minimum and the maximum</source>
        <translation>das Beispiel muss zwischen Minimum und Maximum liegen</translation>
    </message>
    <message>
        <source>expected as many names as in %1</source>
        <translation>erwartet: so viele Namen wie in %1</translation>
    </message>
    <message>
        <source>the gauge&apos;s own reading shows a number while &apos;%1&apos; is not known; use a read-out in its place</source>
        <translation>die eigene Zahl der Anzeige zeigt etwas, solange &apos;%1&apos; unbekannt ist; verwenden Sie stattdessen eine Wertanzeige</translation>
    </message>
    <message>
        <source>after #AQ 0 the host cannot hear a finger set this gauge</source>
        <translation>nach #AQ 0 erfährt der Host nicht, wenn ein Finger diese Anzeige einstellt</translation>
    </message>
    <message>
        <source>this screen shows values, and each that the host sends stops this timer; use a process, or let the firmware change the screen</source>
        <translation>dieser Bildschirm zeigt Werte, und jeder, den der Host sendet, hält diesen Zeitgeber an; verwenden Sie einen Prozess, oder lassen Sie die Firmware den Bildschirm wechseln</translation>
    </message>
    <message>
        <source>open menus: %1</source>
        <translation>offene Menüs: %1</translation>
    </message>
    <message>
        <source>edit box %1 is active</source>
        <translation>Eingabefeld %1 ist aktiv</translation>
    </message>
    <message>
        <source>numbers are whole; write the amount of a value as in &quot;0.5&quot;, with the quotation marks</source>
        <translation>Zahlen sind ganz; schreiben Sie den Betrag eines Werts wie in &quot;0,5&quot;, mit den Anführungszeichen</translation>
    </message>
    <message>
        <source>this grid would be larger than the screen</source>
        <translation>dieses Raster wäre größer als der Bildschirm</translation>
    </message>
    <message>
        <source>a part&apos;s text cannot have both kinds of quotation mark</source>
        <translation>der Text eines Bausteins kann nicht beide Arten von Anführungszeichen enthalten</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Einträge</translation>
    </message>
    <message>
        <source>a lamp needs values; choose Design &gt; Use Screens and Values first</source>
        <translation>eine Leuchte braucht Werte; wählen Sie zuerst Entwurf &gt; Auf Bildschirme und Werte umstellen</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>Leuchte</translation>
    </message>
    <message>
        <source>what these items do is used elsewhere too; change them in the source</source>
        <translation>was diese Einträge tun, wird auch anderswo verwendet; ändern Sie sie im Quelltext</translation>
    </message>
    <message>
        <source>a menu needs at least one item</source>
        <translation>ein Menü braucht mindestens einen Eintrag</translation>
    </message>
    <message>
        <source>Controls</source>
        <comment>heading in the palette</comment>
        <translation>Bedienelemente</translation>
    </message>
    <message>
        <source>Texts</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Shapes</source>
        <translation>Formen</translation>
    </message>
    <message>
        <source>Input</source>
        <comment>heading in the palette</comment>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>So many placings side by side, each with its own member of a set of values</source>
        <translation>So viele Platzierungen nebeneinander, jede mit ihrem eigenen Element einer Wertereihe</translation>
    </message>
    <message>
        <source>Edit the Part</source>
        <translation>Baustein bearbeiten</translation>
    </message>
    <message>
        <source>finish editing this part first</source>
        <translation>beenden Sie zuerst die Bearbeitung dieses Bausteins</translation>
    </message>
    <message>
        <source>a part cannot lie in itself</source>
        <translation>ein Baustein kann nicht in sich selbst liegen</translation>
    </message>
    <message>
        <source>there is a part &apos;%1&apos; already</source>
        <translation>es gibt schon einen Baustein &apos;%1&apos;</translation>
    </message>
    <message>
        <source>%1 is still placed; delete its placings first</source>
        <translation>%1 ist noch platziert; löschen Sie zuerst seine Platzierungen</translation>
    </message>
    <message>
        <source>line %1 belongs to the whole project; move it out of the part first</source>
        <translation>Zeile %1 gehört zum ganzen Projekt; verschieben Sie sie zuerst aus dem Baustein</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has only %2 members</source>
        <translation>&apos;%1&apos; hat nur %2 Elemente</translation>
    </message>
    <message>
        <source>the screen has room for only %1 of this size; make the part smaller, or move it to the top left</source>
        <translation>der Bildschirm hat nur Platz für %1 dieser Größe; verkleinern Sie den Baustein, oder schieben Sie ihn nach links oben</translation>
    </message>
    <message>
        <source>this screen gets its background elsewhere in the source</source>
        <translation>dieser Bildschirm erhält seinen Hintergrund an anderer Stelle im Quelltext</translation>
    </message>
    <message>
        <source>Choose a member of a set</source>
        <translation>Element einer Reihe wählen</translation>
    </message>
    <message>
        <source>As written in the source</source>
        <translation>Wie im Quelltext geschrieben</translation>
    </message>
    <message>
        <source>While it has no action, it tells the host when it is used.</source>
        <translation>Solange sie keine Aktion hat, meldet sie dem Host ihre Betätigung.</translation>
    </message>
    <message>
        <source>It sends its code %1</source>
        <translation>Sie sendet ihren Code %1</translation>
    </message>
    <message>
        <source>Let It Differ for Each Placing</source>
        <translation>Je Platzierung verschieden</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Raster</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Lay Out as a Grid</source>
        <translation>Im Raster anordnen</translation>
    </message>
    <message>
        <source>Type of all screens</source>
        <translation>Schrift aller Bildschirme</translation>
    </message>
    <message>
        <source>Typeface</source>
        <translation>Schriftart</translation>
    </message>
    <message>
        <source>Design &gt; Theme also offers font files and installed typefaces.</source>
        <translation>Entwurf &gt; Thema bietet auch Schriftdateien und installierte Schriftarten an.</translation>
    </message>
    <message>
        <source>Screen %1</source>
        <translation>Bildschirm %1</translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation>Baustein %1</translation>
    </message>
    <message>
        <source>this keyboard gets its place elsewhere in the source</source>
        <translation>diese Tastatur erhält ihren Platz an anderer Stelle im Quelltext</translation>
    </message>
    <message>
        <source>the order changes only among the objects of one screen or part</source>
        <translation>die Reihenfolge ändert sich nur unter den Objekten eines Bildschirms oder Bausteins</translation>
    </message>
    <message>
        <source>%1 has no valid &apos;%2&apos;</source>
        <translation>in %1 fehlt ein gültiger Eintrag &apos;%2&apos;</translation>
    </message>
    <message>
        <source>it was saved by a newer version of this program</source>
        <translation>es wurde mit einer neueren Version dieses Programms gespeichert</translation>
    </message>
    <message>
        <source>the folder %1 cannot be changed</source>
        <translation>der Ordner %1 lässt sich nicht ändern</translation>
    </message>
    <message>
        <source>the name must do for a folder: no dot at either end, and none of %1</source>
        <translation>der Name muss für einen Ordner taugen: kein Punkt am Anfang oder Ende und keines der Zeichen %1</translation>
    </message>
    <message>
        <source>none of the theme&apos;s fonts is made from a TTF, OTF or TTC file</source>
        <translation>keine Schrift des Themas stammt aus einer TTF-, OTF- oder TTC-Datei</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Immer</translation>
    </message>
    <message>
        <source>is at least</source>
        <translation>ist mindestens</translation>
    </message>
    <message>
        <source>is below</source>
        <translation>ist unter</translation>
    </message>
    <message>
        <source>is on</source>
        <translation>ist an</translation>
    </message>
    <message>
        <source>is off</source>
        <translation>ist aus</translation>
    </message>
    <message>
        <source>is %1</source>
        <translation>ist %1</translation>
    </message>
    <message>
        <source>is not %1</source>
        <translation>ist nicht %1</translation>
    </message>
    <message>
        <source>While it</source>
        <translation>Solange er</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Show on the canvas</source>
        <translation>Auf der Zeichenfläche zeigen</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Farbe nach</translation>
    </message>
    <message>
        <source>Picture by</source>
        <translation>Bild nach</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Zustände</translation>
    </message>
    <message>
        <source>Their names with | between them, or on or off</source>
        <translation>Ihre Namen mit | dazwischen, oder on oder off</translation>
    </message>
    <message>
        <source>Can be pressed</source>
        <translation>Drückbar</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>Visible by</source>
        <translation>Sichtbar nach</translation>
    </message>
    <message>
        <source>Enabled by</source>
        <translation>Bedienbar nach</translation>
    </message>
    <message>
        <source>its lines are mixed with those of others; make a part of them all, and give that the condition</source>
        <translation>seine Zeilen sind mit denen anderer vermischt; machen Sie aus allen einen Baustein, und geben Sie diesem die Bedingung</translation>
    </message>
    <message>
        <source>a key that can be hidden or disabled needs a code that no other key on the screen has</source>
        <translation>eine Taste, die verborgen oder gesperrt werden kann, braucht einen Code, den keine andere Taste des Bildschirms hat</translation>
    </message>
    <message>
        <source>that would cover the part&apos;s keys; edit the part, and let its panel be pressed</source>
        <translation>das würde die Tasten des Bausteins verdecken; bearbeiten Sie den Baustein, und machen Sie sein Panel drückbar</translation>
    </message>
    <message>
        <source>line %1 needs &apos;%2&apos; to be %3</source>
        <translation>für Zeile %1 muss &apos;%2&apos; dies sein: %3</translation>
    </message>
    <message numerus="yes">
        <source>the text needs %n pixels, but the box has %1; &apos;TextBox:&apos; wraps it</source>
        <translation>
            <numerusform>der Text braucht %n Pixel, aber das Feld hat %1; &apos;TextBox:&apos; bricht ihn um</numerusform>
            <numerusform>der Text braucht %n Pixel, aber das Feld hat %1; &apos;TextBox:&apos; bricht ihn um</numerusform>
        </translation>
    </message>
    <message>
        <source>the touch macro in line %1 uses this part&apos;s parameters, but one for none of its keys stands between them; move or delete that</source>
        <translation>das Touchmakro in Zeile %1 verwendet Parameter dieses Bausteins, aber dazwischen steht eines für keine seiner Tasten; verschieben oder löschen Sie jenes</translation>
    </message>
    <message>
        <source>expected one member of a set, such as %1</source>
        <translation>erwartet: ein Element einer Reihe, etwa %1</translation>
    </message>
    <message>
        <source>the %1 has nothing that %2 could apply to</source>
        <translation>das %1 hat nichts, worauf %2 wirken könnte</translation>
    </message>
    <message>
        <source>a placing of the part puts this at %1, off the screen</source>
        <translation>eine Platzierung des Bausteins legt dies auf %1, außerhalb des Bildschirms</translation>
    </message>
    <message>
        <source>expected one number in the brackets</source>
        <translation>erwartet: eine Zahl in den Klammern</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a single value, and no set</source>
        <translation>&apos;%1&apos; ist ein einzelner Wert und keine Reihe</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is given a number; expected the name of a value</source>
        <translation>&apos;%1&apos; erhält eine Zahl; erwartet: der Name eines Werts</translation>
    </message>
    <message>
        <source>the parameter &apos;%1&apos; cannot be changed</source>
        <translation>der Parameter &apos;%1&apos; lässt sich nicht ändern</translation>
    </message>
    <message>
        <source>expected one value in the brackets that chooses a member: a choice, or a whole number with limits</source>
        <translation>erwartet: in den Klammern ein Wert, der ein Element wählt: eine Auswahl oder eine ganze Zahl mit Grenzen</translation>
    </message>
    <message>
        <source>%1 cannot depend on a value; before EndIf there can only be objects, their styles and &apos;Place:&apos;</source>
        <translation>%1 kann nicht von einem Wert abhängen; vor EndIf dürfen nur Objekte, ihre Stile und &apos;Place:&apos; stehen</translation>
    </message>
    <message>
        <source>no &apos;EndIf:&apos; follows in this macro or part</source>
        <translation>in diesem Makro oder Baustein folgt kein &apos;EndIf:&apos;</translation>
    </message>
    <message>
        <source>conditions nest more than %1 deep</source>
        <translation>Bedingungen sind tiefer als %1 verschachtelt</translation>
    </message>
    <message>
        <source>no ShowIf, HideIf, EnableIf or DisableIf is open here</source>
        <translation>hier ist kein ShowIf, HideIf, EnableIf oder DisableIf offen</translation>
    </message>
    <message>
        <source>expected #UI just before this</source>
        <translation>erwartet: #UI unmittelbar davor</translation>
    </message>
    <message>
        <source>expected a panel, an area, a line, a text, an icon, a key or a bargraph just before this</source>
        <translation>erwartet: unmittelbar davor ein Panel, eine Fläche, eine Linie, ein Text, ein Symbol, eine Taste oder ein Bargraph</translation>
    </message>
    <message>
        <source>expected something that is drawn before this</source>
        <translation>erwartet: etwas, das davor gezeichnet wird</translation>
    </message>
    <message>
        <source>this would cover a key; let the panel beneath that be pressed instead</source>
        <translation>dies würde eine Taste verdecken; machen Sie stattdessen das Panel darunter drückbar</translation>
    </message>
    <message>
        <source>this macro is called with different styles, but is made for one; set them in it, or make it a part</source>
        <translation>dieses Makro wird mit verschiedenen Stilen aufgerufen, ist aber für einen gemacht; setzen Sie sie darin, oder machen Sie es zum Baustein</translation>
    </message>
    <message>
        <source>%1 is needed in other colours here, but no number is left for a copy</source>
        <translation>%1 wird hier in anderen Farben gebraucht, aber für eine Kopie ist keine Nummer frei</translation>
    </message>
    <message numerus="yes">
        <source>the text needs %n pixels of height, but the box has %1</source>
        <translation>
            <numerusform>der Text braucht %n Pixel Höhe, aber das Feld hat %1</numerusform>
            <numerusform>der Text braucht %n Pixel Höhe, aber das Feld hat %1</numerusform>
        </translation>
    </message>
    <message>
        <source>this has colours of its own; only what has an ink and a background in its line can get another</source>
        <translation>dies hat eigene Farben; eine andere bekommt nur, was in seiner Zeile Vorder- und Hintergrundfarbe hat</translation>
    </message>
    <message>
        <source>a smooth text or an icon cannot be transparent; use &apos;HideIf:&apos;</source>
        <translation>ein geglätteter Text oder ein Symbol kann nicht durchsichtig sein; verwenden Sie &apos;HideIf:&apos;</translation>
    </message>
    <message>
        <source>the host has to draw a line of this screen again that takes more than %1 bytes; store its text as a string</source>
        <translation>der Host muss eine Zeile dieses Bildschirms neu zeichnen, die mehr als %1 Bytes braucht; speichern Sie ihren Text als String</translation>
    </message>
    <message>
        <source>the values and states of this screen take %1 places, but there are %2</source>
        <translation>die Werte und Zustände dieses Bildschirms brauchen %1 Plätze, aber es gibt %2</translation>
    </message>
    <message>
        <source>each placing needs a code of its own for this key, but all 255 are taken; give it one as an argument</source>
        <translation>jede Platzierung braucht für diese Taste einen eigenen Code, aber alle 255 sind vergeben; übergeben Sie einen als Argument</translation>
    </message>
    <message>
        <source>each placing needs a number of its own for this, but a screen has only %1</source>
        <translation>jede Platzierung braucht hierfür eine eigene Nummer, aber ein Bildschirm hat nur %1</translation>
    </message>
    <message>
        <source>this never runs, since the code %1 has another touch macro</source>
        <translation>dies läuft nie, weil der Code %1 ein anderes Touchmakro hat</translation>
    </message>
    <message>
        <source>expected a name, as in %1</source>
        <translation>erwartet: ein Name, wie in %1</translation>
    </message>
    <message>
        <source>a part has at most %1 parameters</source>
        <translation>ein Baustein hat höchstens %1 Parameter</translation>
    </message>
    <message>
        <source>expected a parameter: !Name! for a text, or a plain name for a number or a value</source>
        <translation>erwartet: ein Parameter, also !Name! für einen Text oder ein bloßer Name für eine Zahl oder einen Wert</translation>
    </message>
    <message>
        <source>the part has a parameter &apos;%1&apos; already</source>
        <translation>der Baustein hat schon einen Parameter &apos;%1&apos;</translation>
    </message>
    <message>
        <source>there is no line &apos;Part: %1&apos;</source>
        <translation>es gibt keine Zeile &apos;Part: %1&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; places itself, directly or through others</source>
        <translation>&apos;%1&apos; platziert sich selbst, direkt oder über andere</translation>
    </message>
    <message>
        <source>parts nest more than %1 deep</source>
        <translation>Bausteine sind tiefer als %1 verschachtelt</translation>
    </message>
    <message>
        <source>the touch macro of a part cannot place one; let it call a macro that does</source>
        <translation>das Touchmakro eines Bausteins kann keinen platzieren; lassen Sie es ein Makro aufrufen, das dies tut</translation>
    </message>
    <message>
        <source>expected a text for %1</source>
        <translation>erwartet: ein Text für %1</translation>
    </message>
    <message>
        <source>a macro has at most %1 placings</source>
        <translation>ein Makro hat höchstens %1 Platzierungen</translation>
    </message>
    <message>
        <source>the part uses the constant &apos;%1&apos;, which is defined only after this line</source>
        <translation>der Baustein verwendet die Konstante &apos;%1&apos;, die erst nach dieser Zeile definiert wird</translation>
    </message>
    <message>
        <source>the placings of parts add up to more than %1 lines</source>
        <translation>die Platzierungen von Bausteinen ergeben zusammen mehr als %1 Zeilen</translation>
    </message>
    <message>
        <source>placed at %1</source>
        <translation>platziert in %1</translation>
    </message>
    <message>
        <source>a part</source>
        <translation>ein Baustein</translation>
    </message>
    <message>
        <source>a key has drawn itself over values</source>
        <translation>eine Taste hat sich über Werte gezeichnet</translation>
    </message>
    <message>
        <source>for that state</source>
        <translation>für diesen Zustand</translation>
    </message>
    <message>
        <source>Draw the selected border in a colour for each state of a value</source>
        <translation>Den gewählten Rahmen in einer Farbe je Zustand eines Werts zeichnen</translation>
    </message>
    <message>
        <source>Draw a rectangle with a pattern for each state of a value</source>
        <translation>Ein Rechteck mit einem Muster je Zustand eines Werts zeichnen</translation>
    </message>
    <message>
        <source>Give what is drawn before it a colour for each state of a value</source>
        <translation>Dem davor Gezeichneten eine Farbe je Zustand eines Werts geben</translation>
    </message>
    <message>
        <source>Replace the picture before it by one for each state of a value</source>
        <translation>Das Bild davor durch eines je Zustand eines Werts ersetzen</translation>
    </message>
    <message>
        <source>Show what follows only while a value has a state</source>
        <translation>Das Folgende nur zeigen, solange ein Wert einen Zustand hat</translation>
    </message>
    <message>
        <source>Hide what follows while a value has a state</source>
        <translation>Das Folgende verbergen, solange ein Wert einen Zustand hat</translation>
    </message>
    <message>
        <source>Leave what follows grey and dead unless a value has a state</source>
        <translation>Das Folgende grau und gesperrt lassen, außer wenn ein Wert einen Zustand hat</translation>
    </message>
    <message>
        <source>Leave what follows grey and dead while a value has a state</source>
        <translation>Das Folgende grau und gesperrt lassen, solange ein Wert einen Zustand hat</translation>
    </message>
    <message>
        <source>End the last ShowIf, HideIf, EnableIf or DisableIf</source>
        <translation>Das letzte ShowIf, HideIf, EnableIf oder DisableIf beenden</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Bausteine</translation>
    </message>
    <message>
        <source>Draw a part, with its coordinates counted from a point</source>
        <translation>Einen Baustein zeichnen, dessen Koordinaten ab einem Punkt zählen</translation>
    </message>
    <message>
        <source>a text, a number or a value for each of its parameters</source>
        <translation>ein Text, eine Zahl oder ein Wert für jeden seiner Parameter</translation>
    </message>
    <message>
        <source>Let the panel, picture, text or part before it be pressed, as a key is</source>
        <translation>Das Panel, das Bild, den Text oder den Baustein davor wie eine Taste drückbar machen</translation>
    </message>
    <message>
        <source>| starts a line</source>
        <translation>| beginnt eine Zeile</translation>
    </message>
    <message>
        <source>Draw text in an area, wrapped to its width in each language</source>
        <translation>Text in einen Bereich zeichnen, in jeder Sprache auf dessen Breite umbrochen</translation>
    </message>
    <message>
        <source>Draw text to the right of what is drawn before it, such as a switch</source>
        <translation>Text rechts neben das davor Gezeichnete setzen, etwa neben einen Schalter</translation>
    </message>
    <message>
        <source>one of a choice&apos;s names, or the least of a number; without it, on</source>
        <translation>einer der Namen einer Auswahl oder das Mindeste einer Zahl; ohne Angabe: an</translation>
    </message>
    <message>
        <source>Have the host choose this member of a set, and so those of its number in the other sets</source>
        <translation>Den Host dieses Element einer Reihe wählen lassen, und damit die mit seiner Nummer in den anderen Reihen</translation>
    </message>
    <message>
        <source>the part %1</source>
        <translation>der Baustein %1</translation>
    </message>
    <message>
        <source>also in C; Heat(Zone) is a set, with one for each Zone; [page] may follow, for that language&apos;s unit or names</source>
        <translation>auch in C; Heat(Zone) ist eine Reihe mit einem Wert je Zone; [Seite] darf folgen, für Einheit oder Namen dieser Sprache</translation>
    </message>
    <message>
        <source>Start a group of commands that &apos;Place:&apos; draws anywhere, as often as you like</source>
        <translation>Eine Gruppe von Befehlen beginnen, die &apos;Place:&apos; überall und beliebig oft zeichnet</translation>
    </message>
    <message>
        <source>by which it is placed</source>
        <translation>unter dem er platziert wird</translation>
    </message>
    <message>
        <source>!Name! for a text; a plain name for a number or a value</source>
        <translation>!Name! für einen Text; ein bloßer Name für eine Zahl oder einen Wert</translation>
    </message>
    <message>
        <source>on or off, or a choice</source>
        <translation>an oder aus, oder eine Auswahl</translation>
    </message>
    <message>
        <source>Widgets</source>
        <translation>Widgets</translation>
    </message>
    <message>
        <source>a widget needs values; choose Design &gt; Use Screens and Values first</source>
        <translation>ein Widget braucht Werte; wählen Sie zuerst Entwurf &gt; Auf Bildschirme und Werte umstellen</translation>
    </message>
    <message>
        <source>Width of column %1</source>
        <translation>Breite von Spalte %1</translation>
    </message>
    <message>
        <source>In pixels; 0 for no such column. The first column takes the rest.</source>
        <translation>In Pixeln; 0, wenn es sie nicht gibt. Die erste Spalte erhält den Rest.</translation>
    </message>
    <message>
        <source>Curve %1</source>
        <translation>Kurve %1</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Messpunkte</translation>
    </message>
    <message>
        <source>Interval in ms</source>
        <translation>Abstand in ms</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>Limit line</source>
        <translation>Grenzlinie</translation>
    </message>
    <message>
        <source>A key opens it with &apos;Go to screen&apos;.</source>
        <translation>Eine Taste öffnet es mit &apos;Zu Bildschirm&apos;.</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>Stepper</source>
        <translation>Steller</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Drop-down</source>
        <translation>Klappliste</translation>
    </message>
    <message>
        <source>Check box</source>
        <translation>Kontrollkästchen</translation>
    </message>
    <message>
        <source>Banner</source>
        <translation>Banner</translation>
    </message>
    <message>
        <source>Pop-up</source>
        <translation>Pop-up</translation>
    </message>
    <message>
        <source>Let the user edit a value</source>
        <translation>Einen Wert bearbeiten lassen</translation>
    </message>
    <message>
        <source>Close the pop-up</source>
        <translation>Das Pop-up schließen</translation>
    </message>
    <message>
        <source>Ask first</source>
        <translation>Vorher fragen</translation>
    </message>
    <message>
        <source>Scrolls</source>
        <translation>Rollt</translation>
    </message>
    <message>
        <source>Sweeps</source>
        <translation>Überschreibt</translation>
    </message>
    <message>
        <source>this stands still while the banner is shown, but that does not hide all of it</source>
        <translation>dies steht still, solange das Banner zu sehen ist, wird aber nicht ganz davon verdeckt</translation>
    </message>
    <message>
        <source>this will play through the banner</source>
        <translation>dies wird durch das Banner hindurch abgespielt</translation>
    </message>
    <message>
        <source>this is dead while the banner is shown, so the user may not get out of its pop-up</source>
        <translation>dies ist wirkungslos, solange das Banner zu sehen ist; das Pop-up lässt sich dann vielleicht nicht verlassen</translation>
    </message>
    <message>
        <source>too many keys of this screen lie under the banner</source>
        <translation>zu viele Tasten dieses Bildschirms liegen unter dem Banner</translation>
    </message>
    <message>
        <source>a screen may be drawn again at any time, so it must not open a pop-up; leave that to a key or to the firmware</source>
        <translation>ein Bildschirm kann jederzeit neu gezeichnet werden und darf daher kein Pop-up öffnen; überlassen Sie das einer Taste oder der Firmware</translation>
    </message>
    <message>
        <source>this lies on a chart or a list, which the host will draw over it</source>
        <translation>dies liegt auf einem Diagramm oder einer Liste und wird vom Host übermalt</translation>
    </message>
    <message>
        <source>this chart has room for only %1 of its %2 samples</source>
        <translation>dieses Diagramm hat nur Platz für %1 seiner %2 Messpunkte</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a set, so the first curve must be one too, with the same chooser</source>
        <translation>&apos;%1&apos; ist eine Reihe; dann muss auch die erste Kurve eine sein, deren Element derselbe Wert wählt</translation>
    </message>
    <message>
        <source>all curves share the axis from %2 to %3, which the decimals or the limits of &apos;%1&apos; do not suit; change those, or give it a chart of its own</source>
        <translation>alle Kurven teilen die Achse von %2 bis %3, zu der die Nachkommastellen oder die Grenzen von &apos;%1&apos; nicht passen; ändern Sie diese, oder geben Sie dem Wert ein eigenes Diagramm</translation>
    </message>
    <message>
        <source>the ends of an axis are at most %2 apart in the last decimal of &apos;%1&apos;</source>
        <translation>die Enden einer Achse liegen in der letzten Stelle von &apos;%1&apos; höchstens %2 auseinander</translation>
    </message>
    <message>
        <source>a project has at most %1 charts, with %2 bytes of samples in all</source>
        <translation>ein Projekt hat höchstens %1 Diagramme mit zusammen %2 Bytes an Messpunkten</translation>
    </message>
    <message>
        <source>a &apos;LimitLine:&apos; of this chart must name one of its curves, and lie on its axis, from %1 to %2</source>
        <translation>ein &apos;LimitLine:&apos; dieses Diagramms muss eine seiner Kurven nennen und auf seiner Achse liegen, von %1 bis %2</translation>
    </message>
    <message>
        <source>this needs at least %1 by %2 pixels, but has %3 by %4</source>
        <translation>dies braucht mindestens %1 mal %2 Pixel, hat aber %3 mal %4</translation>
    </message>
    <message>
        <source>expected a step above 0</source>
        <translation>erwartet: ein Schritt über 0</translation>
    </message>
    <message>
        <source>a list needs a value of its own, not a set</source>
        <translation>eine Liste braucht einen einzelnen Wert, keine Reihe</translation>
    </message>
    <message>
        <source>a project has lists for at most %1 values</source>
        <translation>ein Projekt hat Listen für höchstens %1 Werte</translation>
    </message>
    <message>
        <source>a project has one banner, which lies over all screens</source>
        <translation>ein Projekt hat nur ein Banner, das über allen Bildschirmen liegt</translation>
    </message>
    <message>
        <source>this needs the runtime, which only a project with a &apos;Value:&apos; has</source>
        <translation>dies braucht die Laufzeitbibliothek, die nur ein Projekt mit einem &apos;Value:&apos; hat</translation>
    </message>
    <message>
        <source>a widget must lie wholly on the screen</source>
        <translation>ein Widget muss ganz auf dem Bildschirm liegen</translation>
    </message>
    <message>
        <source>expected a chart just before this</source>
        <translation>erwartet: ein Diagramm direkt davor</translation>
    </message>
    <message>
        <source>this must stand in a &apos;Screen:&apos; itself, and in each of its versions</source>
        <translation>dies muss in einem &apos;Screen:&apos; selbst stehen, und in jeder seiner Fassungen</translation>
    </message>
    <message>
        <source>expected a key with one code just before this</source>
        <translation>erwartet: eine Taste mit nur einem Code direkt davor</translation>
    </message>
    <message>
        <source>the names of &apos;%1&apos; do not fit on the screen; use a &apos;List:&apos;</source>
        <translation>die Namen von &apos;%1&apos; passen nicht auf den Bildschirm; verwenden Sie &apos;List:&apos;</translation>
    </message>
    <message>
        <source>the banner leaves too little room for the keypad, keyboard or question of a widget; make it lower, or move it to the upper or lower edge</source>
        <translation>das Banner lässt zu wenig Platz für Ziffernblock, Tastatur oder Rückfrage eines Widgets; machen Sie es niedriger, oder schieben Sie es an den oberen oder unteren Rand</translation>
    </message>
    <message>
        <source>the font is too large for this keypad, keyboard or question</source>
        <translation>der Font ist zu groß für diesen Ziffernblock, diese Tastatur oder diese Rückfrage</translation>
    </message>
    <message>
        <source>this needs a key code, but the project has used all 255</source>
        <translation>dies braucht einen Tastencode, aber das Projekt hat alle 255 verbraucht</translation>
    </message>
    <message>
        <source>this needs a &apos;%1:&apos; of its own, but no number is left for one</source>
        <translation>dies braucht ein eigenes &apos;%1:&apos;, aber dafür ist keine Nummer mehr frei</translation>
    </message>
    <message>
        <source>pop-up %1 is wanted</source>
        <translation>Pop-up %1 wird gewünscht</translation>
    </message>
    <message>
        <source>key %1 of a widget</source>
        <translation>Taste %1 eines Widgets</translation>
    </message>
    <message>
        <source>the value of a further curve</source>
        <translation>der Wert einer weiteren Kurve</translation>
    </message>
    <message>
        <source>the least that it shows of each curve</source>
        <translation>so viele zeigt es mindestens von jeder Kurve</translation>
    </message>
    <message>
        <source>milliseconds between two samples; 0 for no time axis</source>
        <translation>Millisekunden zwischen zwei Messpunkten; 0 für keine Zeitachse</translation>
    </message>
    <message>
        <source>the first curve; its limits give the axis</source>
        <translation>die erste Kurve; ihre Grenzen ergeben die Achse</translation>
    </message>
    <message>
        <source>Draw a trend chart that scrolls as the firmware adds samples</source>
        <translation>Ein Verlaufsdiagramm zeichnen, das mit jedem Messpunkt der Firmware weiterrollt</translation>
    </message>
    <message>
        <source>Draw a trend chart whose new samples overwrite the oldest</source>
        <translation>Ein Verlaufsdiagramm zeichnen, dessen neue Messpunkte die ältesten überschreiben</translation>
    </message>
    <message>
        <source>Give the chart before it a line at a number of one of its curves</source>
        <translation>Dem Diagramm davor eine Linie bei einer Zahl einer seiner Kurven geben</translation>
    </message>
    <message>
        <source>the width of a further column, in pixels</source>
        <translation>die Breite einer weiteren Spalte, in Pixeln</translation>
    </message>
    <message>
        <source>Draw a list of the rows that the firmware gives</source>
        <translation>Eine Liste der Zeilen zeichnen, die die Firmware liefert</translation>
    </message>
    <message>
        <source>the selected row, from 0</source>
        <translation>die gewählte Zeile, ab 0</translation>
    </message>
    <message>
        <source>Show a value between a minus and a plus key, which repeat while held</source>
        <translation>Einen Wert zwischen einer Minus- und einer Plustaste zeigen, die beim Halten wiederholen</translation>
    </message>
    <message>
        <source>without it, 1 in the last decimal</source>
        <translation>ohne Angabe 1 in der letzten Stelle</translation>
    </message>
    <message>
        <source>Show a number or a text, and open a keypad or a keyboard for it when tapped</source>
        <translation>Eine Zahl oder einen Text zeigen und beim Antippen einen Ziffernblock oder eine Tastatur dafür öffnen</translation>
    </message>
    <message>
        <source>Show a choice, and offer its names when tapped</source>
        <translation>Eine Auswahl zeigen und beim Antippen ihre Namen anbieten</translation>
    </message>
    <message>
        <source>Show and set a value that is on or off, with a text beside it</source>
        <translation>Einen Wert, der ein oder aus ist, zeigen und setzen, mit einem Text daneben</translation>
    </message>
    <message>
        <source>Show a message over every screen, unless its value is the first name or empty</source>
        <translation>Eine Meldung über jedem Bildschirm zeigen, außer ihr Wert ist der erste Name oder leer</translation>
    </message>
    <message>
        <source>Make this screen a pop-up, which lies on a panel over the screen before</source>
        <translation>Diesen Bildschirm zu einem Pop-up machen, das auf einem Panel über dem vorigen Bildschirm liegt</translation>
    </message>
    <message>
        <source>Have the host close the pop-up</source>
        <translation>Den Host das Pop-up schließen lassen</translation>
    </message>
    <message>
        <source>Let the key before it ask a question, and act only after Yes</source>
        <translation>Die Taste davor eine Rückfrage stellen und erst nach Ja handeln lassen</translation>
    </message>
    <message>
        <source>Have the host open the keypad, the keyboard or the names of a value</source>
        <translation>Den Host den Ziffernblock, die Tastatur oder die Namen eines Werts öffnen lassen</translation>
    </message>
    <message>
        <source>The runtime takes %1 bytes of an AVR&apos;s RAM besides the stack, of which %2 are the samples of charts.</source>
        <translation>Die Laufzeitbibliothek belegt neben dem Stack %1 Bytes RAM eines AVR, davon %2 für die Messpunkte der Diagramme.</translation>
    </message>
    <message>
        <source>a number without decimals</source>
        <translation>eine Zahl ohne Nachkommastellen</translation>
    </message>
    <message>
        <source>a choice</source>
        <translation>eine Auswahl</translation>
    </message>
    <message>
        <source>a choice or a text</source>
        <translation>eine Auswahl oder ein Text</translation>
    </message>
    <message>
        <source>expected up to %1 rows, each in quotation marks</source>
        <translation>erwartet: bis zu %1 Zeilen, jede in Anführungszeichen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not the first curve of a chart</source>
        <translation>&apos;%1&apos; ist nicht die erste Kurve eines Diagramms</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no list</source>
        <translation>&apos;%1&apos; hat keine Liste</translation>
    </message>
    <message>
        <source>the limits of &apos;%1&apos; are too wide for the keypad; give it a shorter unit</source>
        <translation>die Grenzen von &apos;%1&apos; sind zu breit für den Ziffernblock; geben Sie dem Wert eine kürzere Einheit</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is left out or only approximated; if it looks wrong, export it as PNG</source>
        <translation>&apos;%1&apos; fehlt oder ist nur angenähert; sieht das falsch aus, exportieren Sie als PNG</translation>
    </message>
    <message>
        <source>its size is not in pixels, and is taken as %1x%2 where a browser shows %3x%4; give it the width that you want</source>
        <translation>die Größe steht nicht in Pixeln und gilt als %1x%2, wo ein Browser %3x%4 zeigt; geben Sie die gewünschte Breite an</translation>
    </message>
    <message>
        <source>the SVG uses &apos;%1&apos;, but has no such element</source>
        <translation>die SVG-Datei verwendet &apos;%1&apos;, hat aber kein solches Element</translation>
    </message>
    <message>
        <source>the palette does not start at 0; export the picture as PNG</source>
        <translation>die Palette beginnt nicht bei 0; exportieren Sie das Bild als PNG</translation>
    </message>
    <message>
        <source>this is git&apos;s marker of a merge conflict; keep one of the two versions, and delete the markers</source>
        <translation>das ist eine Markierung von git für einen Merge-Konflikt; behalten Sie eine der beiden Fassungen und löschen Sie die Markierungen</translation>
    </message>
    <message>
        <source>this is only a Git LFS pointer; install Git LFS, and run &apos;git lfs pull&apos;</source>
        <translation>das ist nur ein Git-LFS-Verweis; installieren Sie Git LFS und führen Sie &apos;git lfs pull&apos; aus</translation>
    </message>
    <message>
        <source>the font is %1 pixels high; expected 1 to %2</source>
        <translation>die Schrift ist %1 Pixel hoch; erwartet: 1 bis %2</translation>
    </message>
    <message>
        <source>%1 is a variable font, and is drawn in its default style &apos;%2&apos;; name the one that you want, as in &lt;%1|%3&gt;</source>
        <translation>%1 ist eine variable Schrift und erscheint in ihrem Standardschnitt &apos;%2&apos;; nennen Sie den gewünschten, etwa &lt;%1|%3&gt;</translation>
    </message>
    <message>
        <source>a BDF or PCF font may have at most %1 MB</source>
        <translation>eine BDF- oder PCF-Schrift darf höchstens %1 MB haben</translation>
    </message>
    <message>
        <source>the font is in the character set %1-%2; expected ISO10646-1 or a code page of one byte</source>
        <translation>die Schrift hat den Zeichensatz %1-%2; erwartet: ISO10646-1 oder eine Codepage mit einem Byte</translation>
    </message>
    <message>
        <source>a TTF, OTF, TTC, BDF, PCF, FXT or G16 font</source>
        <translation>eine TTF-, OTF-, TTC-, BDF-, PCF-, FXT- oder G16-Schrift</translation>
    </message>
    <message>
        <source>a TTF, OTF, TTC, BDF, PCF or FXT font</source>
        <translation>eine TTF-, OTF-, TTC-, BDF-, PCF- oder FXT-Schrift</translation>
    </message>
    <message>
        <source>they are those of %1</source>
        <translation>es sind die von %1</translation>
    </message>
    <message>
        <source>they are in another script</source>
        <translation>sie stehen in einer anderen Schrift</translation>
    </message>
    <message>
        <source>the file has no texts for &apos;%1&apos;</source>
        <translation>die Datei hat keine Texte für &apos;%1&apos;</translation>
    </message>
    <message>
        <source>%1 is taken for %2</source>
        <translation>%1 gilt als %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is left out, since its state is &apos;%2&apos;; mark it as translated</source>
        <translation>&apos;%1&apos; wird ausgelassen, denn sein Status ist &apos;%2&apos;; markieren Sie es als übersetzt</translation>
    </message>
    <message>
        <source>the texts take more than %1 MB</source>
        <translation>die Texte belegen mehr als %1 MB</translation>
    </message>
    <message>
        <source>the file does not say what the tag &lt;%1&gt; stands for; put the text in its place</source>
        <translation>die Datei sagt nicht, wofür das Tag &lt;%1&gt; steht; setzen Sie den Text an seine Stelle</translation>
    </message>
    <message>
        <source>Key in %1</source>
        <translation>Taste in %1</translation>
    </message>
    <message>
        <source>Text in %1</source>
        <translation>Text in %1</translation>
    </message>
    <message>
        <source>Label in %1</source>
        <translation>Beschriftung in %1</translation>
    </message>
    <message>
        <source>many translators&apos; tools mix up the languages of one file; --language writes one for each</source>
        <translation>viele Übersetzungsprogramme verwechseln die Sprachen einer Datei; --language schreibt für jede eine eigene</translation>
    </message>
    <message numerus="yes">
        <source>%1 pixels, about %n letters</source>
        <translation>
            <numerusform>%1 Pixel, etwa %n Buchstabe</numerusform>
            <numerusform>%1 Pixel, etwa %n Buchstaben</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 lines of %2</source>
        <translation>%1 Zeilen zu %2</translation>
    </message>
    <message>
        <source>The one language to exchange, by name or code.</source>
        <translation>Die eine Sprache für den Austausch, mit Namen oder Kürzel.</translation>
    </message>
    <message>
        <source>expected a name that ends in .xlsx, .csv, .xlf or .xliff</source>
        <translation>erwartet: ein Name, der auf .xlsx, .csv, .xlf oder .xliff endet</translation>
    </message>
    <message>
        <source>the workbook has more than %1 sheets</source>
        <translation>die Arbeitsmappe hat mehr als %1 Blätter</translation>
    </message>
    <message>
        <source>the spreadsheet has taken a text of &apos;%1&apos; for a number, a date or a formula; format the cell as text, and type it again</source>
        <translation>die Tabellenkalkulation hat einen Text von &apos;%1&apos; für eine Zahl, ein Datum oder eine Formel gehalten; formatieren Sie die Zelle als Text und tippen Sie ihn neu</translation>
    </message>
    <message>
        <source>the workbook has a password, or is an old .xls file; save it as .xlsx without one</source>
        <translation>die Arbeitsmappe hat ein Kennwort oder ist eine alte .xls-Datei; speichern Sie sie ohne Kennwort als .xlsx</translation>
    </message>
    <message>
        <source>it takes more than %1 MB when unpacked</source>
        <translation>sie belegt entpackt mehr als %1 MB</translation>
    </message>
    <message>
        <source>Exchange the project&apos;s texts with translators, as a workbook, CSV or XLIFF.</source>
        <translation>Die Texte des Projekts mit Übersetzern austauschen, als Arbeitsmappe, CSV oder XLIFF.</translation>
    </message>
    <message>
        <source>The .xlsx, .csv or .xlf file to write.</source>
        <translation>Die zu schreibende .xlsx-, .csv- oder .xlf-Datei.</translation>
    </message>
    <message>
        <source>The .xlsx, .csv or .xlf file to take texts from.</source>
        <translation>Die .xlsx-, .csv- oder .xlf-Datei, aus der Texte übernommen werden.</translation>
    </message>
    <message>
        <source>shaped text needs a font from a typeface that has it</source>
        <translation>geformter Text braucht eine Schrift aus einer Schriftdatei, die das Zeichen hat</translation>
    </message>
    <message>
        <source>%1 is written right to left or joined to its neighbours, but the display draws letter by letter from the left</source>
        <translation>%1 wird von rechts nach links geschrieben oder mit seinen Nachbarn verbunden, aber das Display zeichnet Buchstabe für Buchstabe von links</translation>
    </message>
    <message>
        <source>what is typed, printed or sent cannot be shaped</source>
        <translation>was getippt, gedruckt oder gesendet wird, lässt sich nicht formen</translation>
    </message>
    <message>
        <source>add the line &apos;%1&apos;</source>
        <translation>fügen Sie die Zeile &apos;%1&apos; hinzu</translation>
    </message>
    <message>
        <source>the wrapped or aligned text needs a string of its own, but no number is left</source>
        <translation>der umbrochene oder ausgerichtete Text braucht einen eigenen String, aber keine Nummer ist mehr frei</translation>
    </message>
    <message>
        <source>the project has no glyph for this form of %1; give the text a string constant</source>
        <translation>das Projekt hat keine Glyphe für diese Form von %1; geben Sie dem Text eine String-Konstante</translation>
    </message>
    <message numerus="yes">
        <source>%n further codes are glyphs of shaped texts</source>
        <translation>
            <numerusform>%n weiterer Code ist eine Glyphe geformter Texte</numerusform>
            <numerusform>%n weitere Codes sind Glyphen geformter Texte</numerusform>
        </translation>
    </message>
    <message>
        <source>Order and join Arabic, Hebrew, Thai and Indic texts; includes Unicode</source>
        <translation>Arabische, hebräische, thailändische und indische Texte ordnen und verbinden; schließt Unicode ein</translation>
    </message>
    <message>
        <source>an animated GIF, PNG or G16, or one picture for each frame</source>
        <translation>ein animiertes GIF, PNG oder G16, oder ein Bild je Einzelbild</translation>
    </message>
    <message>
        <source>the file says that its texts are %1, but %2, such as &apos;%3&apos;; correct its target language, or overrule that with --language</source>
        <translation>laut Datei sind die Texte %1, aber %2, etwa &apos;%3&apos;; berichtigen Sie die Zielsprache, oder geben Sie sie mit --language an</translation>
    </message>
    <message numerus="yes">
        <source>%n texts are taken unreviewed, such as &apos;%1&apos; with the state &apos;%2&apos;</source>
        <translation>
            <numerusform>%n Text wird ungeprüft übernommen, nämlich &apos;%1&apos; mit dem Status &apos;%2&apos;</numerusform>
            <numerusform>%n Texte werden ungeprüft übernommen, etwa &apos;%1&apos; mit dem Status &apos;%2&apos;</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is kept apart from %2; if it is meant for that, undo this, and use --language %2</source>
        <translation>%1 bleibt von %2 getrennt; ist es dafür gedacht, machen Sie das rückgängig und verwenden Sie --language %2</translation>
    </message>
    <message>
        <source>a tag has put &apos;%1&apos; into &apos;%2&apos;, whose original lacks that</source>
        <translation>ein Tag hat &apos;%1&apos; in &apos;%2&apos; eingefügt, dessen Original das nicht hat</translation>
    </message>
    <message>
        <source>the sheet &apos;%1&apos; is skipped, since it has no column &apos;%2&apos;</source>
        <translation>das Blatt &apos;%1&apos; wird übersprungen, da es keine Spalte &apos;%2&apos; hat</translation>
    </message>
    <message>
        <source>the file has translations, but names no target language; give it one, or use --language</source>
        <translation>die Datei hat Übersetzungen, nennt aber keine Zielsprache; tragen Sie eine ein, oder verwenden Sie --language</translation>
    </message>
</context>
<context>
    <name>edip::ActivityBar</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Progress of the burn</source>
        <translation>Fortschritt der Programmierung</translation>
    </message>
    <message>
        <source>The checksum differs; burning again, %1</source>
        <translation>Die Prüfsumme weicht ab; erneute Programmierung, %1</translation>
    </message>
    <message>
        <source>Burning the changes, %1</source>
        <translation>Änderungen werden programmiert, %1</translation>
    </message>
    <message>
        <source>Burning, %1</source>
        <translation>Programmierung läuft, %1</translation>
    </message>
    <message>
        <source>Verifying…</source>
        <translation>Prüfung läuft…</translation>
    </message>
    <message>
        <source>Go On</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 geschrieben</translation>
    </message>
</context>
<context>
    <name>edip::AssetFeature</name>
    <message>
        <source>Assets</source>
        <translation>Ressourcen</translation>
    </message>
    <message>
        <source>Add &amp;Font…</source>
        <translation>S&amp;chrift hinzufügen…</translation>
    </message>
    <message>
        <source>Add &amp;Picture…</source>
        <translation>Bi&amp;ld hinzufügen…</translation>
    </message>
    <message>
        <source>Add Picture</source>
        <translation>Bild hinzufügen</translation>
    </message>
</context>
<context>
    <name>edip::AssetPanel</name>
    <message>
        <source>Font</source>
        <translation>Schrift</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Button</source>
        <translation>Tastenbild</translation>
    </message>
    <message>
        <source>Border</source>
        <translation>Rahmen</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>Animation</source>
        <translation>Animation</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>String</source>
        <translation>String</translation>
    </message>
    <message>
        <source>Kind of asset</source>
        <translation>Art der Ressource</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>Alle Arten</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Page </source>
        <translation>Seite </translation>
    </message>
    <message>
        <source>Use of the flash</source>
        <translation>Flash-Belegung</translation>
    </message>
    <message>
        <source>Assets</source>
        <translation>Ressourcen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Or drop a file here</source>
        <translation>Oder eine Datei hierher ziehen</translation>
    </message>
    <message>
        <source>Font File</source>
        <translation>Schriftdatei</translation>
    </message>
    <message>
        <source>Edit Pi&amp;xels…</source>
        <translation>Pi&amp;xel bearbeiten…</translation>
    </message>
    <message>
        <source>Ne&amp;w Pixel Picture…</source>
        <translation>Neues &amp;Pixelbild…</translation>
    </message>
    <message numerus="yes">
        <source>%n bytes</source>
        <translation>
            <numerusform>%n Byte</numerusform>
            <numerusform>%n Bytes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>edip::Assistant</name>
    <message>
        <source>Characters of %1</source>
        <translation>Zeichen von %1</translation>
    </message>
    <message>
        <source>Characters of the terminal&apos;s font</source>
        <translation>Zeichen der Terminalschrift</translation>
    </message>
</context>
<context>
    <name>edip::BurnActions</name>
    <message>
        <source>Build &amp;Upload File</source>
        <translation>&amp;Upload-Datei erzeugen</translation>
    </message>
    <message>
        <source>Build and &amp;Burn</source>
        <translation>Übersetzen und &amp;programmieren</translation>
    </message>
    <message>
        <source>Burn &amp;Everything</source>
        <translation>&amp;Alles programmieren</translation>
    </message>
    <message>
        <source>Build</source>
        <translation>Übersetzen</translation>
    </message>
    <message>
        <source>Burn</source>
        <translation>Programmieren</translation>
    </message>
    <message>
        <source>The project has errors. The first: %1</source>
        <translation>Das Projekt enthält Fehler. Der erste: %1</translation>
    </message>
    <message>
        <source>No real display was burnt: %1.</source>
        <translation>Es wurde kein echtes Display programmiert: %1.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 geschrieben</translation>
    </message>
</context>
<context>
    <name>edip::Burner</name>
    <message>
        <source>cancelled; nothing was written</source>
        <translation>abgebrochen; es wurde nichts geschrieben</translation>
    </message>
    <message>
        <source>burnt and verified, %1</source>
        <translation>programmiert und geprüft, %1</translation>
    </message>
    <message>
        <source>Where the %1 looks for macros, pictures and strings is a guess, so this project may not run on it. Calibrating measures that in a few seconds, once for this model.</source>
        <translation>Wo das %1 Makros, Bilder und Strings sucht, ist nur vermutet; dieses Projekt läuft darauf also möglicherweise nicht. Die Kalibrierung ermittelt das in wenigen Sekunden, einmalig für dieses Modell.</translation>
    </message>
    <message>
        <source>Calibrate and Burn</source>
        <translation>Kalibrieren und programmieren</translation>
    </message>
    <message>
        <source>Just Burn</source>
        <translation>Nur programmieren</translation>
    </message>
    <message>
        <source>the memory differs from the project</source>
        <translation>der Speicherinhalt weicht vom Projekt ab</translation>
    </message>
    <message>
        <source>The display&apos;s firmware %1 lacks commands that the project uses; see Problems.</source>
        <translation>Der Firmware %1 des Displays fehlen Befehle, die das Projekt verwendet; siehe Probleme.</translation>
    </message>
    <message>
        <source>Rescue Fonts and Burn</source>
        <translation>Schriften retten und programmieren</translation>
    </message>
    <message>
        <source>sent, not verified: %1</source>
        <translation>gesendet, nicht geprüft: %1</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 an %2</translation>
    </message>
    <message>
        <source>%1 on the built-in display</source>
        <translation>%1 im eingebauten Display</translation>
    </message>
</context>
<context>
    <name>edip::CalibrationActions</name>
    <message>
        <source>&amp;Learn from the Vendor&apos;s Upload File…</source>
        <translation>Aus der Upload-Datei des Herstellers &amp;lernen…</translation>
    </message>
    <message>
        <source>Learn the Flash Layout</source>
        <translation>Flash-Aufteilung lernen</translation>
    </message>
    <message>
        <source>Write a &amp;Probe Project…</source>
        <translation>&amp;Probeprojekt schreiben…</translation>
    </message>
    <message>
        <source>&amp;Measure on the Display…</source>
        <translation>Am Display &amp;messen…</translation>
    </message>
    <message>
        <source>Show Calibratio&amp;n…</source>
        <translation>Kalibrierung a&amp;nzeigen…</translation>
    </message>
    <message>
        <source>%1 is not known to be from eDIP Studio. If the vendor&apos;s compiler made it, it shows where this model keeps what, without a display and without erasing anything.</source>
        <translation>%1 stammt nicht erkennbar von eDIP Studio. Hat der Compiler des Herstellers die Datei erzeugt, zeigt sie, wo dieses Modell was ablegt, ohne Display und ohne etwas zu löschen.</translation>
    </message>
    <message>
        <source>Learn from It</source>
        <translation>Daraus lernen</translation>
    </message>
    <message>
        <source>Rescue Its Fonts</source>
        <translation>Ihre Schriften retten</translation>
    </message>
    <message>
        <source>Folder for the Probe Project</source>
        <translation>Ordner für das Probeprojekt</translation>
    </message>
    <message>
        <source>Compile %1 with the vendor&apos;s compiler, and then open it here.</source>
        <translation>Übersetzen Sie %1 mit dem Compiler des Herstellers, und öffnen Sie es dann hier.</translation>
    </message>
    <message>
        <source>Calibrating measures where a colour display looks for macros, pictures and strings. It erases the project and the fonts in the display. Go on?</source>
        <translation>Die Kalibrierung ermittelt, wo ein Farbdisplay Makros, Bilder und Strings sucht. Sie löscht das Projekt und die Schriften im Display. Fortfahren?</translation>
    </message>
    <message>
        <source>Rescue Fonts and Calibrate</source>
        <translation>Schriften retten und kalibrieren</translation>
    </message>
    <message>
        <source>Just Calibrate</source>
        <translation>Nur kalibrieren</translation>
    </message>
    <message>
        <source>calibrated; burn your project again</source>
        <translation>kalibriert; programmieren Sie Ihr Projekt erneut</translation>
    </message>
    <message>
        <source>No calibration is stored for the %1.</source>
        <translation>Für das %1 ist keine Kalibrierung gespeichert.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Verwerfen</translation>
    </message>
</context>
<context>
    <name>edip::CanvasFeature</name>
    <message>
        <source>&amp;New Screen</source>
        <translation>&amp;Neuer Bildschirm</translation>
    </message>
    <message>
        <source>&amp;Duplicate Screen</source>
        <translation>Bildschirm &amp;duplizieren</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>Zeichenfläche</translation>
    </message>
    <message>
        <source>Outdated: the source has errors</source>
        <translation>Veraltet: Der Quelltext enthält Fehler</translation>
    </message>
    <message>
        <source>mend the errors in the source first</source>
        <translation>beheben Sie zuerst die Fehler im Quelltext</translation>
    </message>
    <message>
        <source>Not done: %1.</source>
        <translation>Nicht ausgeführt: %1.</translation>
    </message>
    <message>
        <source>&amp;Theme…</source>
        <translation>T&amp;hema…</translation>
    </message>
    <message>
        <source>Navigation &amp;Bar…</source>
        <translation>Navigations&amp;leiste…</translation>
    </message>
    <message>
        <source>Use Screens and &amp;Values</source>
        <translation>Auf Bildschirme und &amp;Werte umstellen</translation>
    </message>
    <message>
        <source>Converted. Export the driver again. The host now hears every key, so recorded tests may have new replies.</source>
        <translation>Umgestellt. Exportieren Sie den Treiber neu. Der Host erfährt jetzt von jeder Taste, daher können aufgezeichnete Tests neue Antworten haben.</translation>
    </message>
</context>
<context>
    <name>edip::CanvasPanel</name>
    <message>
        <source>The page that is selected</source>
        <translation>Gewählte Seite</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Anordnen</translation>
    </message>
    <message>
        <source>Show Touch Areas</source>
        <translation>Touchbereiche anzeigen</translation>
    </message>
    <message>
        <source>The grid that objects snap to; Ctrl drags freely</source>
        <translation>Raster, an dem Objekte einrasten; mit Strg frei ziehen</translation>
    </message>
    <message>
        <source>No grid</source>
        <translation>Kein Raster</translation>
    </message>
    <message>
        <source>Grid of %1</source>
        <translation>Raster %1</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message numerus="yes">
        <source>Editing the part %1. A change shows in its %n placings.</source>
        <translation>
            <numerusform>Sie bearbeiten den Baustein %1. Eine Änderung zeigt sich in %n Platzierung.</numerusform>
            <numerusform>Sie bearbeiten den Baustein %1. Eine Änderung zeigt sich in seinen %n Platzierungen.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>edip::CanvasView</name>
    <message>
        <source>Design canvas</source>
        <translation>Zeichenfläche für den Entwurf</translation>
    </message>
    <message>
        <source>x %1, y %2; %3 × %4</source>
        <translation>x %1, y %2; %3 × %4</translation>
    </message>
    <message>
        <source>x %1, y %2</source>
        <translation>x %1, y %2</translation>
    </message>
    <message>
        <source>The canvas needs a source without errors that has a screen.</source>
        <translation>Die Zeichenfläche braucht einen fehlerfreien Quelltext mit einem Bildschirm.</translation>
    </message>
</context>
<context>
    <name>edip::CharacterPicker</name>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Characters of the font</source>
        <translation>Zeichen der Schrift</translation>
    </message>
</context>
<context>
    <name>edip::CodeNavigation</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>&amp;Next Problem</source>
        <translation>&amp;Nächstes Problem</translation>
    </message>
    <message>
        <source>Go to &amp;Definition</source>
        <translation>Zur &amp;Definition springen</translation>
    </message>
    <message>
        <source>Go &amp;Back</source>
        <translation>&amp;Zurückspringen</translation>
    </message>
    <message>
        <source>Find &amp;Uses</source>
        <translation>Verwendungen &amp;suchen</translation>
    </message>
    <message>
        <source>&amp;Rename Constant…</source>
        <translation>Konstante &amp;umbenennen…</translation>
    </message>
    <message>
        <source>&amp;Complete</source>
        <translation>&amp;Vervollständigen</translation>
    </message>
    <message>
        <source>&amp;Edit String, Font or File…</source>
        <translation>String, Schrift oder Datei &amp;bearbeiten…</translation>
    </message>
    <message>
        <source>The cursor is not on a string, a WinFont or a file name.</source>
        <translation>Der Cursor steht nicht auf einem String, einem WinFont oder einem Dateinamen.</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Gliederung</translation>
    </message>
    <message>
        <source>&amp;Outline…</source>
        <translation>&amp;Gliederung…</translation>
    </message>
    <message>
        <source>Nothing at the cursor has a definition.</source>
        <translation>Am Cursor steht nichts, was eine Definition hat.</translation>
    </message>
    <message>
        <source>There is no constant, macro or asset at the cursor.</source>
        <translation>Am Cursor steht weder eine Konstante noch ein Makro oder eine Ressource.</translation>
    </message>
    <message>
        <source>Uses</source>
        <translation>Verwendungen</translation>
    </message>
    <message>
        <source>There is no constant at the cursor.</source>
        <translation>Am Cursor steht keine Konstante.</translation>
    </message>
    <message>
        <source>Rename Constant</source>
        <translation>Konstante umbenennen</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>Neuer Name</translation>
    </message>
    <message>
        <source>Not renamed: %1</source>
        <translation>Nicht umbenannt: %1</translation>
    </message>
    <message>
        <source>Places renamed: %1.</source>
        <translation>Umbenannte Stellen: %1.</translation>
    </message>
    <message>
        <source>No problem in this line has a remedy.</source>
        <translation>Für kein Problem in dieser Zeile gibt es eine Abhilfe.</translation>
    </message>
    <message>
        <source>&amp;Apply Remedy</source>
        <translation>Ab&amp;hilfe anwenden</translation>
    </message>
</context>
<context>
    <name>edip::ColourButton</name>
    <message>
        <source>RGB value</source>
        <translation>RGB-Wert</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Andere…</translation>
    </message>
    <message>
        <source>Free entries in the palette: %1</source>
        <translation>Freie Einträge in der Palette: %1</translation>
    </message>
</context>
<context>
    <name>edip::CommandHelp</name>
    <message>
        <source>Command &amp;Reference</source>
        <translation>&amp;Befehlsreferenz</translation>
    </message>
</context>
<context>
    <name>edip::CommandSender</name>
    <message>
        <source>Try Again After Every E&amp;dit</source>
        <translation>Nach &amp;jeder Änderung erneut ausprobieren</translation>
    </message>
    <message>
        <source>Try &amp;Line or Selection</source>
        <translation>&amp;Zeile oder Auswahl ausprobieren</translation>
    </message>
    <message>
        <source>&amp;Try Macro</source>
        <translation>&amp;Makro ausprobieren</translation>
    </message>
    <message>
        <source>the project has errors</source>
        <translation>das Projekt enthält Fehler</translation>
    </message>
    <message>
        <source>Nothing was sent: %1</source>
        <translation>Es wurde nichts gesendet: %1</translation>
    </message>
</context>
<context>
    <name>edip::CompletionPopup</name>
    <message>
        <source>Completions</source>
        <translation>Vorschläge</translation>
    </message>
</context>
<context>
    <name>edip::Debugger</name>
    <message>
        <source>Find the &amp;Line of a Pixel</source>
        <translation>&amp;Zeile zu einem Pixel suchen</translation>
    </message>
    <message>
        <source>Click a pixel to go to the line that drew it; Ctrl+click does so too</source>
        <translation>Ein Klick auf ein Pixel führt zur Zeile, die es gezeichnet hat; Strg+Klick ebenso</translation>
    </message>
    <message>
        <source>Debugger</source>
        <translation>Debugger</translation>
    </message>
    <message>
        <source>No macro command is due now.</source>
        <translation>Derzeit steht kein Makrobefehl an.</translation>
    </message>
    <message>
        <source>&amp;Continue</source>
        <translation>&amp;Fortsetzen</translation>
    </message>
    <message>
        <source>Step &amp;Over</source>
        <translation>&amp;Makroschritt</translation>
    </message>
    <message>
        <source>Step &amp;Into</source>
        <translation>&amp;Einzelschritt</translation>
    </message>
    <message>
        <source>Step O&amp;ut</source>
        <translation>Makro &amp;verlassen</translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation>S&amp;chritt zurück</translation>
    </message>
    <message>
        <source>Toggle Break&amp;point</source>
        <translation>&amp;Haltepunkt umschalten</translation>
    </message>
</context>
<context>
    <name>edip::DebuggerPanel</name>
    <message>
        <source>Call stack</source>
        <translation>Aufrufstapel</translation>
    </message>
    <message>
        <source>Running. Click in the editor&apos;s margin to set a breakpoint.</source>
        <translation>Läuft. Klicken Sie auf den Rand des Editors, um einen Haltepunkt zu setzen.</translation>
    </message>
    <message>
        <source>Held before the marked line.</source>
        <translation>Vor der markierten Zeile angehalten.</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
</context>
<context>
    <name>edip::DesignLayout</name>
    <message>
        <source>Show or Hide the &amp;Source</source>
        <translation>&amp;Quelltext ein- oder ausblenden</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelltext</translation>
    </message>
    <message>
        <source>Design on the &amp;Canvas</source>
        <translation>Auf der &amp;Zeichenfläche entwerfen</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Entwurf</translation>
    </message>
</context>
<context>
    <name>edip::DisplayFeature</name>
    <message>
        <source>Display</source>
        <translation>Display</translation>
    </message>
    <message>
        <source>&amp;Restart Built-in Display</source>
        <translation>Eingebautes Display &amp;neu starten</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Neustart</translation>
    </message>
</context>
<context>
    <name>edip::DisplayJobs</name>
    <message>
        <source>Open Report</source>
        <translation>Bericht öffnen</translation>
    </message>
    <message>
        <source>Folder for the Report</source>
        <translation>Ordner für den Bericht</translation>
    </message>
    <message>
        <source>Comparing the display with the emulator…</source>
        <translation>Das Display wird mit dem Emulator verglichen…</translation>
    </message>
    <message>
        <source>Compare with the Em&amp;ulator…</source>
        <translation>Mit dem &amp;Emulator vergleichen…</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbindungsaufbau…</translation>
    </message>
</context>
<context>
    <name>edip::EditorTabs</name>
    <message>
        <source>Another program has changed %1. Load that version instead of your unsaved one? Undo would bring yours back.</source>
        <translation>Ein anderes Programm hat %1 geändert. Diese Fassung anstelle Ihrer ungespeicherten laden? Mit „Rückgängig“ erhalten Sie Ihre zurück.</translation>
    </message>
    <message>
        <source>this is not a text file</source>
        <translation>dies ist keine Textdatei</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>eDIP sources (*.kmc *.KMC *.kmi *.KMI);;All files (*)</source>
        <translation>eDIP-Quelltexte (*.kmc *.KMC *.kmi *.KMI);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Another program has changed %1. Overwrite that?</source>
        <translation>Ein anderes Programm hat %1 geändert. Überschreiben?</translation>
    </message>
    <message>
        <source>%1 now has characters that %2 cannot hold. Save it as UTF-8? The vendor&apos;s compiler does not read that.</source>
        <translation>%1 enthält jetzt Zeichen, die %2 nicht darstellen kann. Als UTF-8 speichern? Der Compiler des Herstellers kann das nicht lesen.</translation>
    </message>
    <message>
        <source>These includes name files that cannot be found from the new folder:

%1

Correct the names, and save the includes too?</source>
        <translation>Diese Include-Dateien nennen Dateien, die vom neuen Ordner aus nicht zu finden sind:

%1

Die Namen berichtigen und auch die Include-Dateien speichern?</translation>
    </message>
</context>
<context>
    <name>edip::FileActions</name>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Save A&amp;ll</source>
        <translation>&amp;Alle speichern</translation>
    </message>
    <message>
        <source>&amp;Close File</source>
        <translation>Datei s&amp;chließen</translation>
    </message>
    <message>
        <source>Next &amp;File</source>
        <translation>&amp;Nächste Datei</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open &amp;Example</source>
        <translation>Be&amp;ispiel öffnen</translation>
    </message>
    <message>
        <source>Project &amp;Files</source>
        <translation>&amp;Projektdateien</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>eDIP projects and upload files (*.kmc *.KMC *.kmi *.KMI *.eep *.EEP *.df *.DF);;All files (*)</source>
        <translation>eDIP-Projekte und Upload-Dateien (*.kmc *.KMC *.kmi *.KMI *.eep *.EEP *.df *.DF);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>&amp;New Project…</source>
        <translation>&amp;Neues Projekt…</translation>
    </message>
</context>
<context>
    <name>edip::FindBar</name>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Ersetzen durch</translation>
    </message>
    <message>
        <source>Match letter case</source>
        <translation>Groß-/Kleinschreibung beachten</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Wort</translation>
    </message>
    <message>
        <source>Match whole words</source>
        <translation>Nur ganze Wörter suchen</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Regulärer Ausdruck</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Search all of the project&apos;s own files</source>
        <translation>Alle projekteigenen Dateien durchsuchen</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>Vorheriger Treffer</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>Nächster Treffer</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>List all matches</source>
        <translation>Alle Treffer auflisten</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Replace this match</source>
        <translation>Diesen Treffer ersetzen</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Alle ersetzen</translation>
    </message>
    <message>
        <source>Replace all matches</source>
        <translation>Alle Treffer ersetzen</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>%1 Treffer</translation>
    </message>
    <message>
        <source>%1 replaced</source>
        <translation>%1 ersetzt</translation>
    </message>
    <message>
        <source>The file is read-only</source>
        <translation>Die Datei ist schreibgeschützt</translation>
    </message>
</context>
<context>
    <name>edip::FirmwareChoice</name>
    <message>
        <source>&amp;Firmware</source>
        <translation>&amp;Firmware</translation>
    </message>
    <message>
        <source>%1 or later</source>
        <translation>%1 oder später</translation>
    </message>
</context>
<context>
    <name>edip::FontDialog</name>
    <message>
        <source>&amp;Smooth</source>
        <translation>&amp;Geglättet</translation>
    </message>
    <message>
        <source>Add Font</source>
        <translation>Schrift hinzufügen</translation>
    </message>
    <message>
        <source>ASCII, and what the project&apos;s texts use</source>
        <translation>ASCII und was die Texte des Projekts verwenden</translation>
    </message>
    <message>
        <source>%1 (built in)</source>
        <translation>%1 (eingebaut)</translation>
    </message>
    <message>
        <source>Typeface</source>
        <translation>Schriftart</translation>
    </message>
    <message>
        <source>&amp;File…</source>
        <translation>&amp;Datei…</translation>
    </message>
    <message>
        <source>&amp;Ink…</source>
        <translation>&amp;Schriftfarbe…</translation>
    </message>
    <message>
        <source>&amp;Background…</source>
        <translation>H&amp;intergrund…</translation>
    </message>
    <message>
        <source>&amp;Height in pixels</source>
        <translation>&amp;Höhe in Pixeln</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>&amp;Characters</source>
        <translation>&amp;Zeichen</translation>
    </message>
    <message>
        <source>Mend the project&apos;s errors first.</source>
        <translation>Zuerst die Fehler des Projekts beheben.</translation>
    </message>
    <message>
        <source>As %1 it takes %2 bytes.</source>
        <translation>Als %1 braucht sie %2 Bytes.</translation>
    </message>
    <message>
        <source>The project then has %1.</source>
        <translation>Das Projekt hat dann %1.</translation>
    </message>
    <message>
        <source>It lacks %1.</source>
        <translation>Ihr fehlt %1.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>For the characters that the first lacks</source>
        <translation>Für die Zeichen, die der ersten fehlen</translation>
    </message>
    <message>
        <source>S&amp;econd typeface</source>
        <translation>Z&amp;weite Schriftart</translation>
    </message>
    <message>
        <source>Typefaces (*.ttf *.otf *.ttc *.bdf *.pcf *.pcf.gz *.TTF *.OTF *.TTC *.BDF *.PCF)</source>
        <translation>Schriften (*.ttf *.otf *.ttc *.bdf *.pcf *.pcf.gz *.TTF *.OTF *.TTC *.BDF *.PCF)</translation>
    </message>
</context>
<context>
    <name>edip::HelpLabel</name>
    <message>
        <source>Command help</source>
        <translation>Befehlshilfe</translation>
    </message>
</context>
<context>
    <name>edip::InstrumentDialog</name>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Instrument Designer</source>
        <translation>Instrument entwerfen</translation>
    </message>
    <message>
        <source>Needle in the preview</source>
        <translation>Zeiger in der Vorschau</translation>
    </message>
    <message>
        <source>%1 bytes in the display</source>
        <translation>%1 Bytes im Display</translation>
    </message>
    <message>
        <source>In degrees, clockwise from the top</source>
        <translation>In Grad, von oben im Uhrzeigersinn</translation>
    </message>
    <message>
        <source>The values, or a|b|c</source>
        <translation>Die Werte oder a|b|c</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Auswählen…</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Hintergrund</translation>
    </message>
    <message>
        <source>Picture…</source>
        <translation>Bild…</translation>
    </message>
    <message>
        <source>No Picture</source>
        <translation>Kein Bild</translation>
    </message>
    <message>
        <source>Background Picture</source>
        <translation>Hintergrundbild</translation>
    </message>
    <message>
        <source>Pictures (*.png *.bmp *.jpg *.jpeg *.gif *.tga)</source>
        <translation>Bilder (*.png *.bmp *.jpg *.jpeg *.gif *.tga)</translation>
    </message>
</context>
<context>
    <name>edip::LanguageDialog</name>
    <message>
        <source>Add Language</source>
        <translation>Sprache hinzufügen</translation>
    </message>
    <message>
        <source>The texts so &amp;far are in:</source>
        <translation>&amp;Bisherige Sprache der Texte:</translation>
    </message>
    <message>
        <source>&amp;New language:</source>
        <translation>&amp;Neue Sprache:</translation>
    </message>
    <message>
        <source>The labels move into a table of strings, and the language gets a page. A key or the host selects it with #MK.</source>
        <translation>Die Beschriftungen wandern in eine Tabelle von Strings, und die Sprache bekommt eine Seite. Eine Taste oder der Host wählt sie mit #MK.</translation>
    </message>
    <message>
        <source>Choose one, or type a name or a code such as pt-BR</source>
        <translation>Wählen Sie eine, oder tippen Sie einen Namen oder ein Kürzel wie pt-BR</translation>
    </message>
</context>
<context>
    <name>edip::LinkWorker</name>
    <message>
        <source>Connecting to %1…</source>
        <translation>Verbindung zu %1 wird aufgebaut…</translation>
    </message>
    <message>
        <source>%1: %2. Trying again…</source>
        <translation>%1: %2. Neuer Versuch…</translation>
    </message>
    <message>
        <source>Connection lost. %1: %2. Trying again…</source>
        <translation>Verbindung abgebrochen. %1: %2. Neuer Versuch läuft…</translation>
    </message>
</context>
<context>
    <name>edip::ListEditor</name>
    <message>
        <source>Items</source>
        <translation>Einträge</translation>
    </message>
    <message>
        <source>Add an item</source>
        <translation>Eintrag hinzufügen</translation>
    </message>
    <message>
        <source>Remove the item</source>
        <translation>Eintrag entfernen</translation>
    </message>
    <message>
        <source>Move the item up</source>
        <translation>Eintrag nach oben verschieben</translation>
    </message>
    <message>
        <source>Move the item down</source>
        <translation>Eintrag nach unten verschieben</translation>
    </message>
</context>
<context>
    <name>edip::LiveConnection</name>
    <message>
        <source>&amp;Connect</source>
        <translation>&amp;Verbinden</translation>
    </message>
    <message>
        <source>Stay connected, for the mirror and the monitor</source>
        <translation>Für Spiegel und Monitor verbunden bleiben</translation>
    </message>
    <message>
        <source>Choose the display&apos;s port in the tool bar first.</source>
        <translation>Wählen Sie zuerst in der Werkzeugleiste die Schnittstelle des Displays.</translation>
    </message>
</context>
<context>
    <name>edip::LiveLink</name>
    <message>
        <source>Simulator on a Serial &amp;Port…</source>
        <translation>&amp;Simulator an serieller Schnittstelle…</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Monitor</translation>
    </message>
    <message>
        <source>The simulator listens on %1</source>
        <translation>Der Simulator ist an %1 erreichbar</translation>
    </message>
</context>
<context>
    <name>edip::MainWindow</name>
    <message>
        <source>The project to open.</source>
        <translation>Das zu öffnende Projekt.</translation>
    </message>
    <message>
        <source>Start &amp;Page</source>
        <translation>S&amp;tartseite</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>Anordnung &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;About eDIP Studio</source>
        <translation>Über &amp;eDIP Studio</translation>
    </message>
    <message>
        <source>About eDIP Studio</source>
        <translation>Über eDIP Studio</translation>
    </message>
    <message>
        <source>eDIP Studio %1

An IDE for ELECTRONIC ASSEMBLY&apos;s eDIP displays, independent of their maker.
Free software under the GNU General Public License, version 3.</source>
        <translation>eDIP Studio %1

Eine IDE für die eDIP-Displays von ELECTRONIC ASSEMBLY, unabhängig vom Hersteller.
Freie Software unter der GNU General Public License, Version 3.</translation>
    </message>
    <message>
        <source>%1[*] – eDIP Studio</source>
        <translation>%1[*] – eDIP Studio</translation>
    </message>
    <message>
        <source>A burn is running. Let it finish, or cancel it.</source>
        <translation>Eine Programmierung läuft. Warten Sie das Ende ab oder brechen Sie sie ab.</translation>
    </message>
    <message>
        <source>Next &amp;Panel</source>
        <translation>Nächster Bereic&amp;h</translation>
    </message>
</context>
<context>
    <name>edip::MapFeature</name>
    <message>
        <source>Export Screen &amp;Map…</source>
        <translation>Bi&amp;ldschirmplan exportieren…</translation>
    </message>
    <message>
        <source>Screen Map</source>
        <translation>Bildschirmplan</translation>
    </message>
    <message>
        <source>The map needs a source without errors.</source>
        <translation>Der Bildschirmplan braucht einen fehlerfreien Quelltext.</translation>
    </message>
    <message>
        <source>Pressing every key…</source>
        <translation>Alle Tasten werden gedrückt…</translation>
    </message>
    <message>
        <source>Export Screen Map</source>
        <translation>Bildschirmplan exportieren</translation>
    </message>
    <message>
        <source>Pictures (*.png *.bmp *.ppm)</source>
        <translation>Bilder (*.png *.bmp *.ppm)</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 geschrieben</translation>
    </message>
    <message>
        <source>Replace %1?</source>
        <translation>%1 ersetzen?</translation>
    </message>
</context>
<context>
    <name>edip::MapPanel</name>
    <message>
        <source>The page that is selected</source>
        <translation>Gewählte Seite</translation>
    </message>
    <message>
        <source>Findings of the screen map</source>
        <translation>Befunde zum Bildschirmplan</translation>
    </message>
    <message>
        <source>Screens: %1 of at most %2. Presses: %3 of at most %4.</source>
        <translation>Bildschirme: %1 von höchstens %2. Tastendrücke: %3 von höchstens %4.</translation>
    </message>
    <message>
        <source>Incomplete. %1</source>
        <translation>Unvollständig. %1</translation>
    </message>
</context>
<context>
    <name>edip::MapView</name>
    <message>
        <source>Screen map</source>
        <translation>Bildschirmplan</translation>
    </message>
    <message>
        <source>From the host: %1</source>
        <translation>Vom Host: %1</translation>
    </message>
</context>
<context>
    <name>edip::MirrorFeature</name>
    <message>
        <source>Mirror</source>
        <translation>Spiegel</translation>
    </message>
    <message>
        <source>Not connected. Choose a port, then Connect.</source>
        <translation>Nicht verbunden. Wählen Sie eine Schnittstelle und dann „Verbinden“.</translation>
    </message>
    <message>
        <source>Save the Display&apos;s Picture</source>
        <translation>Bild des Displays speichern</translation>
    </message>
    <message>
        <source>PNG (*.png)</source>
        <translation>PNG (*.png)</translation>
    </message>
</context>
<context>
    <name>edip::MirrorPanel</name>
    <message>
        <source>What the mirror shows</source>
        <translation>Was der Spiegel zeigt</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Unterschied</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Save PNG…</source>
        <translation>PNG speichern…</translation>
    </message>
    <message>
        <source>The simulated screen has another size.</source>
        <translation>Das simulierte Display hat eine andere Größe.</translation>
    </message>
    <message>
        <source>No difference.</source>
        <translation>Kein Unterschied.</translation>
    </message>
    <message>
        <source>Differing pixels: %1.</source>
        <translation>Abweichende Pixel: %1.</translation>
    </message>
    <message>
        <source>%1% read.</source>
        <translation>%1 % gelesen.</translation>
    </message>
    <message>
        <source>Oldest part: %1 s.</source>
        <translation>Ältester Teil: %1 s.</translation>
    </message>
    <message>
        <source>Nothing read yet.</source>
        <translation>Noch nichts gelesen.</translation>
    </message>
    <message>
        <source>Zoom of both pictures</source>
        <translation>Zoom beider Bilder</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Compared is what a hardcopy holds: no flashing, and no terminal that has a layer of its own. Reading stops the display&apos;s automatic macros. A click touches the simulator; on the real display&apos;s picture it goes to the line that drew there.</source>
        <translation>Verglichen wird, was eine Hardcopy enthält: kein Blinken und kein Terminal mit eigener Ebene. Das Auslesen stoppt die automatischen Makros des Displays. Ein Klick berührt den Simulator; im Bild des echten Displays führt er zur Zeile, die dort gezeichnet hat.</translation>
    </message>
    <message>
        <source>Simulator: %1</source>
        <translation>Simulator: %1</translation>
    </message>
    <message>
        <source>Real display</source>
        <translation>Echtes Display</translation>
    </message>
    <message>
        <source>Real display: %1</source>
        <translation>Echtes Display: %1</translation>
    </message>
</context>
<context>
    <name>edip::MirrorView</name>
    <message>
        <source>Picture of the real display</source>
        <translation>Bild des echten Displays</translation>
    </message>
</context>
<context>
    <name>edip::MonitorPanel</name>
    <message>
        <source>Hardcopies</source>
        <translation>Hardcopys</translation>
    </message>
    <message>
        <source>Traffic on the line</source>
        <translation>Datenverkehr auf der Leitung</translation>
    </message>
    <message>
        <source>Command to send</source>
        <translation>Zu sendender Befehl</translation>
    </message>
    <message>
        <source>Type a command such as #DL, and press Return</source>
        <translation>Befehl wie #DL eingeben und die Eingabetaste drücken</translation>
    </message>
    <message>
        <source>Also list what the mirror reads</source>
        <translation>Auch auflisten, was der Spiegel liest</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Save the Monitor&apos;s Lines</source>
        <translation>Zeilen des Monitors speichern</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Text (*.txt)</translation>
    </message>
</context>
<context>
    <name>edip::NewPictureDialog</name>
    <message>
        <source>New Pixel Picture</source>
        <translation>Neues Pixelbild</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Pattern of 8x8 pixels</source>
        <translation>Muster mit 8x8 Pixeln</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>A&amp;rt</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>&amp;Breite</translation>
    </message>
    <message>
        <source>H&amp;eight</source>
        <translation>&amp;Höhe</translation>
    </message>
</context>
<context>
    <name>edip::NewProjectDialog</name>
    <message>
        <source>Panel</source>
        <translation>Panel</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>Neues Projekt</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>&amp;Durchsuchen…</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>Create in</source>
        <translation>Anlegen in</translation>
    </message>
    <message>
        <source>&amp;Display</source>
        <translation>Dis&amp;play</translation>
    </message>
    <message>
        <source>The name must do for a folder, and so cannot hold any of %1</source>
        <translation>Der Name muss für einen Ordner taugen und darf daher keines dieser Zeichen enthalten: %1</translation>
    </message>
    <message>
        <source>There is a project of this name already.</source>
        <translation>Ein Projekt dieses Namens gibt es schon.</translation>
    </message>
</context>
<context>
    <name>edip::ObjectPalette</name>
    <message>
        <source>Select</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>%1: drag it to the screen, or click and then draw it</source>
        <translation>%1: auf den Bildschirm ziehen oder anklicken und dann zeichnen</translation>
    </message>
    <message>
        <source>button</source>
        <translation>Knopf, Button, Schaltfläche</translation>
    </message>
    <message>
        <source>progress bar, level</source>
        <translation>Fortschrittsbalken, Füllstand</translation>
    </message>
    <message>
        <source>arc, knob</source>
        <translation>Bogen, Drehknopf</translation>
    </message>
    <message>
        <source>gauge, meter</source>
        <translation>Messgerät, Zeiger</translation>
    </message>
    <message>
        <source>number, measurement</source>
        <translation>Zahl, Messwert</translation>
    </message>
    <message>
        <source>LED, indicator</source>
        <translation>LED, Lampe</translation>
    </message>
    <message>
        <source>label</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>card, frame</source>
        <translation>Karte, Kachel, Rahmen</translation>
    </message>
    <message>
        <source>image</source>
        <translation>Grafik, Foto</translation>
    </message>
    <message>
        <source>Search the palette</source>
        <translation>Palette durchsuchen</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>toggle</source>
        <translation>Umschalter</translation>
    </message>
    <message>
        <source>trend, graph, plot</source>
        <translation>Verlauf, Kurve, Graph</translation>
    </message>
    <message>
        <source>table, roller</source>
        <translation>Tabelle, Walze</translation>
    </message>
    <message>
        <source>spin box, plus and minus</source>
        <translation>Drehfeld, plus und minus</translation>
    </message>
    <message>
        <source>keypad, keyboard, input field</source>
        <translation>Ziffernblock, Tastatur, Eingabefeld</translation>
    </message>
    <message>
        <source>combo box, choice</source>
        <translation>Kombinationsfeld, Auswahl, Dropdown</translation>
    </message>
    <message>
        <source>dialog, message box</source>
        <translation>Dialog, Meldungsfenster</translation>
    </message>
    <message>
        <source>alarm, notification</source>
        <translation>Alarm, Meldung</translation>
    </message>
</context>
<context>
    <name>edip::ObjectTree</name>
    <message>
        <source>Objects</source>
        <translation>Objekte</translation>
    </message>
    <message>
        <source>cleared</source>
        <translation>gelöscht</translation>
    </message>
    <message>
        <source>off the screen</source>
        <translation>außerhalb des Bildschirms</translation>
    </message>
    <message>
        <source>Hide it on the canvas, or show it again</source>
        <translation>Auf der Zeichenfläche verbergen oder wieder zeigen</translation>
    </message>
    <message>
        <source>Lock it against the mouse, or unlock it</source>
        <translation>Für die Maus sperren oder entsperren</translation>
    </message>
    <message>
        <source>the order changes for one object at a time</source>
        <translation>die Reihenfolge ändert sich für jeweils ein Objekt</translation>
    </message>
</context>
<context>
    <name>edip::PartList</name>
    <message>
        <source>Parts</source>
        <translation>Bausteine</translation>
    </message>
    <message>
        <source>Drag a part to the screen, or double-click it</source>
        <translation>Einen Baustein auf den Bildschirm ziehen oder doppelklicken</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>&amp;Löschen</translation>
    </message>
</context>
<context>
    <name>edip::PinPanel</name>
    <message>
        <source>Inputs</source>
        <translation>Eingänge</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Ausgänge</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>Ausgang %1</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>Eingang %1</translation>
    </message>
    <message>
        <source>Pressed, it pulls input %1 low</source>
        <translation>Zieht Eingang %1 auf Low, solange gedrückt</translation>
    </message>
    <message>
        <source>Analogue input %1</source>
        <translation>Analogeingang %1</translation>
    </message>
    <message>
        <source>AIN%1 %2 mV</source>
        <translation>AIN%1 %2 mV</translation>
    </message>
    <message>
        <source>high</source>
        <translation>High</translation>
    </message>
    <message>
        <source>low</source>
        <translation>Low</translation>
    </message>
    <message>
        <source>Matrix key %1</source>
        <translation>Matrixtaste %1</translation>
    </message>
</context>
<context>
    <name>edip::PixelDialog</name>
    <message>
        <source>%1[*] – Pixel Editor</source>
        <translation>%1[*] – Pixeleditor</translation>
    </message>
    <message>
        <source>The left button or Space draws, the right button or Delete erases. The arrow keys move the cursor.</source>
        <translation>Die linke Maustaste oder die Leertaste zeichnet, die rechte Maustaste oder Entf radiert. Die Pfeiltasten bewegen den Cursor.</translation>
    </message>
    <message>
        <source>x %1, y %2</source>
        <translation>x %1, y %2</translation>
    </message>
    <message>
        <source>&amp;Width of the glyph</source>
        <translation>&amp;Breite der Glyphe</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>&amp;Breite</translation>
    </message>
    <message>
        <source>H&amp;eight of the font</source>
        <translation>&amp;Höhe der Schrift</translation>
    </message>
    <message>
        <source>H&amp;eight</source>
        <translation>&amp;Höhe</translation>
    </message>
    <message>
        <source>Preview in its true size</source>
        <translation>Vorschau in Originalgröße</translation>
    </message>
    <message>
        <source>Sample text</source>
        <translation>Beispieltext</translation>
    </message>
    <message>
        <source>The quick brown fox 0123456789</source>
        <translation>Zwölf Boxkämpfer 0123456789</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Änderungen an %1 speichern?</translation>
    </message>
</context>
<context>
    <name>edip::PixelGrid</name>
    <message>
        <source>Pixels</source>
        <translation>Pixel</translation>
    </message>
</context>
<context>
    <name>edip::PixelToolBar</name>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>Pencil</source>
        <translation>Stift</translation>
    </message>
    <message>
        <source>Straight line</source>
        <translation>Gerade Linie</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Filled rectangle</source>
        <translation>Gefülltes Rechteck</translation>
    </message>
    <message>
        <source>Flood fill</source>
        <translation>Fläche füllen</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Invertieren</translation>
    </message>
    <message>
        <source>Flip left to right</source>
        <translation>Waagerecht spiegeln</translation>
    </message>
    <message>
        <source>Flip top to bottom</source>
        <translation>Senkrecht spiegeln</translation>
    </message>
    <message>
        <source>Shift left</source>
        <translation>Nach links schieben</translation>
    </message>
    <message>
        <source>Shift right</source>
        <translation>Nach rechts schieben</translation>
    </message>
    <message>
        <source>Shift up</source>
        <translation>Nach oben schieben</translation>
    </message>
    <message>
        <source>Shift down</source>
        <translation>Nach unten schieben</translation>
    </message>
    <message>
        <source>Clear all</source>
        <translation>Alles löschen</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
</context>
<context>
    <name>edip::PlaceList</name>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Fundstelle</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>%1: %2 found</source>
        <translation>%1: %2 Treffer</translation>
    </message>
</context>
<context>
    <name>edip::PortChooser</name>
    <message>
        <source>Port</source>
        <translation>Schnittstelle</translation>
    </message>
    <message>
        <source>Choose a serial port, or type its name. Where the source names no attached port, the built-in display stands in.</source>
        <translation>Wählen Sie eine serielle Schnittstelle oder geben Sie ihren Namen ein. Nennt der Quelltext keine vorhandene Schnittstelle, dient das eingebaute Display als Ersatz.</translation>
    </message>
    <message>
        <source>Port of the source</source>
        <translation>Laut Quelltext</translation>
    </message>
    <message>
        <source>Built-in display</source>
        <translation>Eingebautes Display</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>Find baud rate</source>
        <translation>Baudrate suchen</translation>
    </message>
    <message>
        <source>%1 baud</source>
        <translation>%1 Baud</translation>
    </message>
    <message>
        <source>&amp;to</source>
        <translation>übe&amp;r</translation>
    </message>
</context>
<context>
    <name>edip::PortServer</name>
    <message>
        <source>Simulator on a Serial Port</source>
        <translation>Simulator an serieller Schnittstelle</translation>
    </message>
    <message>
        <source>&amp;New port for a program on this computer</source>
        <translation>&amp;Neue Schnittstelle für ein Programm auf diesem Computer</translation>
    </message>
    <message>
        <source>Name of the new port</source>
        <translation>Name der neuen Schnittstelle</translation>
    </message>
    <message>
        <source>&amp;Existing port, with a controller at its end</source>
        <translation>&amp;Vorhandene Schnittstelle mit angeschlossenem Controller</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Schnittstelle</translation>
    </message>
    <message>
        <source>Small &amp;protocol</source>
        <translation>Small-&amp;Protokoll</translation>
    </message>
    <message>
        <source>&amp;Baud rate</source>
        <translation>&amp;Baudrate</translation>
    </message>
    <message>
        <source>Play another display or cable</source>
        <translation>Ein anderes Display oder Kabel nachahmen</translation>
    </message>
    <message>
        <source>The usual</source>
        <translation>Der übliche</translation>
    </message>
    <message>
        <source>0 and 7</source>
        <translation>0 und 7</translation>
    </message>
    <message>
        <source>&amp;Memory in kB</source>
        <translation>&amp;Speicher in kB</translation>
    </message>
    <message>
        <source>RS-485 &amp;address</source>
        <translation>RS-485-&amp;Adresse</translation>
    </message>
</context>
<context>
    <name>edip::Preferences</name>
    <message>
        <source>Se&amp;ttings…</source>
        <translation>&amp;Einstellungen…</translation>
    </message>
    <message>
        <source>Larger &amp;Text</source>
        <translation>Text ver&amp;größern</translation>
    </message>
    <message>
        <source>Smaller Te&amp;xt</source>
        <translation>Text ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Lan&amp;guage, from the next start</source>
        <translation>&amp;Sprache (ab nächstem Start)</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Farben</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>As the window</source>
        <translation>Wie das Fenster</translation>
    </message>
    <message>
        <source>Editor &amp;theme</source>
        <translation>&amp;Editor-Farbschema</translation>
    </message>
    <message>
        <source>Text &amp;size</source>
        <translation>&amp;Textgröße</translation>
    </message>
    <message>
        <source>None; our stand-ins are used</source>
        <translation>Keine; unser Ersatz wird verwendet</translation>
    </message>
    <message>
        <source>Choose the folder</source>
        <translation>Ordner auswählen</translation>
    </message>
    <message>
        <source>The Folder That Holds Fonts and BITMAPS</source>
        <translation>Ordner, der Fonts und BITMAPS enthält</translation>
    </message>
    <message>
        <source>Vendor&apos;s &amp;library</source>
        <translation>&amp;Herstellerbibliothek</translation>
    </message>
    <message>
        <source>As the source</source>
        <translation>Wie im Quelltext</translation>
    </message>
    <message>
        <source>RS-485 &amp;address</source>
        <translation>RS-485-&amp;Adresse</translation>
    </message>
</context>
<context>
    <name>edip::ProblemCount</name>
    <message>
        <source>Show the list of problems</source>
        <translation>Liste der Probleme anzeigen</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Keine Probleme</translation>
    </message>
    <message numerus="yes">
        <source>%n errors</source>
        <translation>
            <numerusform>%n Fehler</numerusform>
            <numerusform>%n Fehler</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warnings</source>
        <translation>
            <numerusform>%n Warnung</numerusform>
            <numerusform>%n Warnungen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>edip::ProblemList</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Remedy</source>
        <translation>Abhilfe</translation>
    </message>
    <message>
        <source>%1, as placed in line %2</source>
        <translation>%1, wie in Zeile %2 platziert</translation>
    </message>
</context>
<context>
    <name>edip::Project</name>
    <message>
        <source>The source wants to write outside the project&apos;s folder:

%1

Allow it?</source>
        <translation>Der Quelltext will außerhalb des Projektordners schreiben:

%1

Zulassen?</translation>
    </message>
    <message>
        <source>nothing was written, as you chose</source>
        <translation>auf Ihren Wunsch wurde nichts geschrieben</translation>
    </message>
    <message>
        <source>a file that it would change is read-only, or cannot be read</source>
        <translation>eine Datei, die geändert würde, ist schreibgeschützt oder nicht lesbar</translation>
    </message>
</context>
<context>
    <name>edip::PropertyPanel</name>
    <message>
        <source>Properties</source>
        <translation>Eigenschaften</translation>
    </message>
    <message>
        <source>Fewer Settings</source>
        <translation>Weniger Einstellungen</translation>
    </message>
    <message>
        <source>More Settings</source>
        <translation>Mehr Einstellungen</translation>
    </message>
</context>
<context>
    <name>edip::Recovery</name>
    <message>
        <source>Unsaved text is not safe from a crash: %1</source>
        <translation>Ungespeicherter Text ist bei einem Absturz nicht gesichert: %1</translation>
    </message>
    <message>
        <source>eDIP Studio ended on %1 with unsaved changes to %2.</source>
        <translation>eDIP Studio wurde am %1 mit ungespeicherten Änderungen an %2 beendet.</translation>
    </message>
    <message>
        <source>a new project</source>
        <translation>einem neuen Projekt</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>The restored project is open, in place of any other.</source>
        <translation>Geöffnet ist das wiederhergestellte Projekt, anstelle jedes anderen.</translation>
    </message>
</context>
<context>
    <name>edip::ReferenceWindow</name>
    <message>
        <source>%1 after a reset</source>
        <translation>%1 nach einem Reset</translation>
    </message>
    <message>
        <source>Search commands and keywords</source>
        <translation>Befehle und Schlüsselwörter suchen</translation>
    </message>
    <message>
        <source>Commands and keywords</source>
        <translation>Befehle und Schlüsselwörter</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Reference for the %1</source>
        <translation>Referenz für das %1</translation>
    </message>
</context>
<context>
    <name>edip::RescueActions</name>
    <message>
        <source>From the &amp;Display</source>
        <translation>Aus dem &amp;Display</translation>
    </message>
    <message>
        <source>From an &amp;Upload File…</source>
        <translation>Aus einer &amp;Upload-Datei…</translation>
    </message>
    <message>
        <source>Rescue Fonts</source>
        <translation>Schriften retten</translation>
    </message>
    <message>
        <source>Go Back to the &amp;Stand-ins</source>
        <translation>Zum &amp;Ersatz zurückkehren</translation>
    </message>
    <message>
        <source>Reading the display&apos;s fonts…</source>
        <translation>Die Schriften des Displays werden gelesen…</translation>
    </message>
    <message>
        <source>There is nothing to rescue.</source>
        <translation>Es gibt nichts zu retten.</translation>
    </message>
    <message>
        <source>Rescued into %1: %2. Builds take these in place of the stand-ins that they fit.</source>
        <translation>Gerettet nach %1: %2. Übersetzungen verwenden diese anstelle des Ersatzes, zu dem sie passen.</translation>
    </message>
    <message>
        <source>Builds for the %1 take the stand-ins again. The rescued files stay where they are.</source>
        <translation>Übersetzungen für das %1 verwenden wieder den Ersatz. Die geretteten Dateien bleiben, wo sie sind.</translation>
    </message>
    <message>
        <source>Upload files (*.DF *.df *.EEP *.eep)</source>
        <translation>Upload-Dateien (*.DF *.df *.EEP *.eep)</translation>
    </message>
</context>
<context>
    <name>edip::ScreenChooser</name>
    <message>
        <source>The screen that is shown</source>
        <translation>Der angezeigte Bildschirm</translation>
    </message>
    <message>
        <source>Only screens</source>
        <translation>Nur Bildschirme</translation>
    </message>
    <message>
        <source>All macros…</source>
        <translation>Alle Makros…</translation>
    </message>
</context>
<context>
    <name>edip::ScreenStrip</name>
    <message>
        <source>Screens</source>
        <translation>Bildschirme</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>Move &amp;Up</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Move Do&amp;wn</source>
        <translation>Nach u&amp;nten</translation>
    </message>
    <message>
        <source>Show at &amp;Start</source>
        <translation>Beim &amp;Start zeigen</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>Lö&amp;schen</translation>
    </message>
</context>
<context>
    <name>edip::ScreenView</name>
    <message>
        <source>Emulated display</source>
        <translation>Emuliertes Display</translation>
    </message>
</context>
<context>
    <name>edip::SheetList</name>
    <message>
        <source>&amp;Add Glyph…</source>
        <translation>&amp;Glyphe hinzufügen…</translation>
    </message>
    <message>
        <source>Re&amp;move Glyph</source>
        <translation>Glyphe &amp;entfernen</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>Glyphen</translation>
    </message>
    <message>
        <source>Looks of the key</source>
        <translation>Zustände der Taste</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Pressed</source>
        <translation>Gedrückt</translation>
    </message>
    <message>
        <source>Add Glyph</source>
        <translation>Glyphe hinzufügen</translation>
    </message>
    <message>
        <source>Code of the new glyph</source>
        <translation>Code der neuen Glyphe</translation>
    </message>
</context>
<context>
    <name>edip::SimulatedView</name>
    <message>
        <source>Picture of the simulator</source>
        <translation>Bild des Simulators</translation>
    </message>
</context>
<context>
    <name>edip::SimulatorControls</name>
    <message>
        <source>&amp;Power Off and On</source>
        <translation>&amp;Aus- und einschalten</translation>
    </message>
    <message>
        <source>&amp;Reset</source>
        <translation>&amp;Reset</translation>
    </message>
    <message>
        <source>&amp;Watchdog</source>
        <translation>&amp;Watchdog</translation>
    </message>
    <message>
        <source>&amp;Brown-out</source>
        <translation>&amp;Brown-out</translation>
    </message>
    <message>
        <source>Restart the display</source>
        <translation>Display neu starten</translation>
    </message>
    <message>
        <source>Pause the Cloc&amp;k</source>
        <translation>&amp;Uhr anhalten</translation>
    </message>
    <message>
        <source>Speed of the display&apos;s clock</source>
        <translation>Geschwindigkeit der Display-Uhr</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>The page, and so the language</source>
        <translation>Die Seite und damit die Sprache</translation>
    </message>
    <message>
        <source>Own page</source>
        <translation>Eigene Seite</translation>
    </message>
    <message>
        <source>The one that the project&apos;s macros select</source>
        <translation>Die Seite, die die Makros des Projekts wählen</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>The eDIP240&apos;s panel</source>
        <translation>Ausführung des eDIP240</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>Schwarzweiß</translation>
    </message>
    <message>
        <source>Amber</source>
        <translation>Bernstein</translation>
    </message>
    <message>
        <source>Play S&amp;ounds</source>
        <translation>Töne abs&amp;pielen</translation>
    </message>
    <message>
        <source>No sound output is available.</source>
        <translation>Es ist keine Tonausgabe verfügbar.</translation>
    </message>
    <message>
        <source>Save Screens&amp;hot…</source>
        <translation>&amp;Screenshot speichern…</translation>
    </message>
    <message>
        <source>Cop&amp;y Screenshot</source>
        <translation>Screenshot &amp;kopieren</translation>
    </message>
    <message>
        <source>Screenshot</source>
        <translation>Screenshot</translation>
    </message>
    <message>
        <source>Save Screenshot</source>
        <translation>Screenshot speichern</translation>
    </message>
    <message>
        <source>Pictures (*.png *.bmp *.ppm)</source>
        <translation>Bilder (*.png *.bmp *.ppm)</translation>
    </message>
</context>
<context>
    <name>edip::SimulatorPanel</name>
    <message>
        <source>Messages of the display</source>
        <translation>Meldungen des Displays</translation>
    </message>
    <message>
        <source>Click the display to touch it. What it sends to the host appears here.</source>
        <translation>Klicken Sie auf das Display, um es zu berühren. Was es an den Host sendet, erscheint hier.</translation>
    </message>
    <message>
        <source>Fault: %1</source>
        <translation>Störung: %1</translation>
    </message>
    <message>
        <source>To the host: %1</source>
        <translation>An den Host: %1</translation>
    </message>
    <message>
        <source>Buzzer</source>
        <translation>Summer</translation>
    </message>
    <message>
        <source>Note of %1 Hz</source>
        <translation>Ton mit %1 Hz</translation>
    </message>
    <message>
        <source>Jingle %1</source>
        <translation>Melodie %1</translation>
    </message>
    <message>
        <source>Vibration</source>
        <translation>Vibration</translation>
    </message>
    <message>
        <source>Outdated: the source has errors</source>
        <translation>Veraltet: Der Quelltext enthält Fehler</translation>
    </message>
    <message>
        <source>x %1, y %2</source>
        <translation>x %1, y %2</translation>
    </message>
</context>
<context>
    <name>edip::SourceEditor</name>
    <message>
        <source>Source text</source>
        <translation>Quelltext</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
</context>
<context>
    <name>edip::StartPage</name>
    <message>
        <source>New project</source>
        <translation>Neues Projekt</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>Zuletzt geöffnete Projekte</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
</context>
<context>
    <name>edip::StateView</name>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>key labels</source>
        <translation>Tastenbeschriftungen</translation>
    </message>
    <message>
        <source>menus</source>
        <translation>Menüs</translation>
    </message>
    <message>
        <source>link mode %1</source>
        <translation>Verknüpfungsmodus %1</translation>
    </message>
    <message>
        <source>lines</source>
        <translation>Linien</translation>
    </message>
    <message>
        <source>display</source>
        <translation>Display</translation>
    </message>
    <message>
        <source>bargraphs</source>
        <translation>Bargraphen</translation>
    </message>
    <message>
        <source>%1, switched on</source>
        <translation>%1, eingeschaltet</translation>
    </message>
    <message>
        <source>%1 of %2..%3</source>
        <translation>%1 von %2..%3</translation>
    </message>
    <message>
        <source>bargraph %1</source>
        <translation>Bargraph %1</translation>
    </message>
    <message>
        <source>instrument %1</source>
        <translation>Instrument %1</translation>
    </message>
    <message>
        <source>process %1</source>
        <translation>Prozess %1</translation>
    </message>
    <message>
        <source>automatic macros</source>
        <translation>automatische Makros</translation>
    </message>
    <message>
        <source>after a pause of %1 ms</source>
        <translation>nach einer Pause von %1 ms</translation>
    </message>
    <message>
        <source>State of the display</source>
        <translation>Zustand des Displays</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Fonts</source>
        <translation>Schriften</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>Touch areas</source>
        <translation>Touchbereiche</translation>
    </message>
    <message>
        <source>Bargraphs and instruments</source>
        <translation>Bargraphen und Instrumente</translation>
    </message>
    <message>
        <source>Processes</source>
        <translation>Prozesse</translation>
    </message>
    <message>
        <source>Send buffer</source>
        <translation>Sendepuffer</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
</context>
<context>
    <name>edip::TestFeature</name>
    <message>
        <source>&amp;Record a Test</source>
        <translation>Test aufze&amp;ichnen</translation>
    </message>
    <message>
        <source>&amp;Accept the New Result</source>
        <translation>Neues Er&amp;gebnis übernehmen</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Tests</translation>
    </message>
    <message>
        <source>Run &amp;Tests</source>
        <translation>&amp;Tests ausführen</translation>
    </message>
    <message>
        <source>Mend the errors in the source first.</source>
        <translation>Beheben Sie zuerst die Fehler im Quelltext.</translation>
    </message>
    <message>
        <source>Recording. Use the display, then press the button again.</source>
        <translation>Die Aufzeichnung läuft. Bedienen Sie das Display und klicken Sie dann erneut auf die Schaltfläche.</translation>
    </message>
    <message>
        <source>The recording was dropped, since the display has started anew.</source>
        <translation>Die Aufzeichnung wurde verworfen, da das Display neu gestartet ist.</translation>
    </message>
    <message>
        <source>Name of the test:</source>
        <translation>Name des Tests:</translation>
    </message>
    <message>
        <source>That is no name for a file.</source>
        <translation>Das ist kein gültiger Dateiname.</translation>
    </message>
    <message>
        <source>That name is taken.</source>
        <translation>Dieser Name ist bereits vergeben.</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Läuft…</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
</context>
<context>
    <name>edip::TestPanel</name>
    <message>
        <source>Expected</source>
        <translation>Erwartet</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Unterschied</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Tests</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Passed.</source>
        <translation>Bestanden.</translation>
    </message>
    <message>
        <source>The project has no tests yet.</source>
        <translation>Das Projekt hat noch keine Tests.</translation>
    </message>
</context>
<context>
    <name>edip::TextsFeature</name>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Add &amp;Language…</source>
        <translation>S&amp;prache hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Export Texts…</source>
        <translation>Texte e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Impo&amp;rt Texts…</source>
        <translation>Texte i&amp;mportieren…</translation>
    </message>
    <message>
        <source>Texts</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>The texts need a source without errors.</source>
        <translation>Die Texte brauchen einen fehlerfreien Quelltext.</translation>
    </message>
    <message>
        <source>No language can be added: %1.</source>
        <translation>Es lässt sich keine Sprache hinzufügen: %1.</translation>
    </message>
    <message>
        <source>Export Texts</source>
        <translation>Texte exportieren</translation>
    </message>
    <message>
        <source>CSV, for spreadsheets (*.csv)</source>
        <translation>CSV, für Tabellenkalkulationen (*.csv)</translation>
    </message>
    <message>
        <source>Import Texts</source>
        <translation>Texte importieren</translation>
    </message>
    <message>
        <source>Nothing was imported from %1.</source>
        <translation>Aus %1 wurde nichts importiert.</translation>
    </message>
    <message>
        <source>Texts changed: %1</source>
        <translation>Geänderte Texte: %1</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more</source>
        <translation>
            <numerusform>… und %n weiterer</numerusform>
            <numerusform>… und %n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing has been changed yet. Go on?</source>
        <translation>Noch wurde nichts geändert. Fortfahren?</translation>
    </message>
    <message>
        <source>the source has changed meanwhile</source>
        <translation>der Quelltext wurde inzwischen geändert</translation>
    </message>
    <message>
        <source>the texts can be changed once the source has no errors</source>
        <translation>die Texte lassen sich ändern, sobald der Quelltext fehlerfrei ist</translation>
    </message>
    <message>
        <source>Workbook, for Excel and LibreOffice (*.xlsx)</source>
        <translation>Arbeitsmappe, für Excel und LibreOffice (*.xlsx)</translation>
    </message>
    <message>
        <source>XLIFF, a file for each language (*.xlf *.xliff)</source>
        <translation>XLIFF, eine Datei je Sprache (*.xlf *.xliff)</translation>
    </message>
    <message>
        <source>Texts (*.xlsx *.csv *.xlf *.xliff)</source>
        <translation>Texte (*.xlsx *.csv *.xlf *.xliff)</translation>
    </message>
</context>
<context>
    <name>edip::TextsModel</name>
    <message>
        <source>This language has a macro of its own in place of the one with this label.</source>
        <translation>Diese Sprache hat ein eigenes Makro anstelle dessen mit dieser Beschriftung.</translation>
    </message>
    <message>
        <source>Missing; the display shows nothing</source>
        <translation>Fehlt; das Display zeigt nichts</translation>
    </message>
    <message>
        <source>Missing; the display shows &apos;%1&apos;</source>
        <translation>Fehlt; das Display zeigt &apos;%1&apos;</translation>
    </message>
    <message>
        <source>Too wide: %1</source>
        <translation>Zu breit: %1</translation>
    </message>
</context>
<context>
    <name>edip::TextsPanel</name>
    <message>
        <source>Next to Do</source>
        <translation>Nächster offener</translation>
    </message>
    <message>
        <source>Go to the next text that is missing or too wide</source>
        <translation>Zum nächsten Text gehen, der fehlt oder zu breit ist</translation>
    </message>
    <message>
        <source>Show Line</source>
        <translation>Zeile zeigen</translation>
    </message>
    <message>
        <source>Show this text in the source; a click on its name does so too</source>
        <translation>Diesen Text im Quelltext zeigen; ein Klick auf seinen Namen tut das auch</translation>
    </message>
    <message>
        <source>The project has no texts yet.</source>
        <translation>Das Projekt hat noch keine Texte.</translation>
    </message>
    <message>
        <source>Texts: %1, missing: %2, too wide: %3</source>
        <translation>Texte: %1, fehlend: %2, zu breit: %3</translation>
    </message>
</context>
<context>
    <name>edip::TextsView</name>
    <message>
        <source>Texts</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Nothing was pasted, since the table has no cell for &apos;%1&apos;.</source>
        <translation>Es wurde nichts eingefügt, da die Tabelle keine Zelle für &apos;%1&apos; hat.</translation>
    </message>
    <message>
        <source>Nothing was pasted, since it is more than %1 cells or %2 MB.</source>
        <translation>Es wurde nichts eingefügt, da es mehr als %1 Zellen oder %2 MB sind.</translation>
    </message>
</context>
<context>
    <name>edip::ThemeChooser</name>
    <message>
        <source>&amp;Save Theme…</source>
        <translation>Thema &amp;speichern…</translation>
    </message>
    <message>
        <source>&amp;Remove Theme</source>
        <translation>Thema entfe&amp;rnen</translation>
    </message>
    <message>
        <source>Sho&amp;w Saved Themes</source>
        <translation>Gespeicherte Themen &amp;zeigen</translation>
    </message>
    <message>
        <source>Keeps these colours and this typeface for other projects</source>
        <translation>Bewahrt diese Farben und diese Schriftart für andere Projekte auf</translation>
    </message>
    <message>
        <source>Each is a folder that you can copy to another computer</source>
        <translation>Jedes ist ein Ordner, den Sie auf einen anderen Computer kopieren können</translation>
    </message>
    <message>
        <source>The saved theme &apos;%1&apos; cannot be used: %2</source>
        <translation>Das gespeicherte Thema &apos;%1&apos; ist nicht verwendbar: %2</translation>
    </message>
    <message>
        <source>Your colours</source>
        <translation>Ihre Farben</translation>
    </message>
    <message>
        <source>No theme</source>
        <translation>Kein Thema</translation>
    </message>
    <message>
        <source>The theme &apos;%1&apos; is damaged; choose another.</source>
        <translation>Das Thema &apos;%1&apos; ist beschädigt; wählen Sie ein anderes.</translation>
    </message>
    <message>
        <source>Save Theme</source>
        <translation>Thema speichern</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Replace the saved theme &apos;%1&apos;?</source>
        <translation>Das gespeicherte Thema &apos;%1&apos; ersetzen?</translation>
    </message>
    <message>
        <source>Remove the saved theme &apos;%1&apos;? Projects that have it keep it.</source>
        <translation>Das gespeicherte Thema &apos;%1&apos; entfernen? Projekte, die es haben, behalten es.</translation>
    </message>
</context>
<context>
    <name>edip::ThemeList</name>
    <message>
        <source>Themes</source>
        <translation>Themen</translation>
    </message>
</context>
<context>
    <name>edip::Timeline</name>
    <message>
        <source>The debugger is holding the display.</source>
        <translation>Der Debugger hält das Display an.</translation>
    </message>
    <message>
        <source>Nothing to the host: %1 takes this code.</source>
        <translation>Nichts an den Host: %1 übernimmt diesen Code.</translation>
    </message>
</context>
<context>
    <name>edip::TypefaceBox</name>
    <message>
        <source>Typeface</source>
        <translation>Schriftart</translation>
    </message>
    <message>
        <source>%1 (built in)</source>
        <translation>%1 (eingebaut)</translation>
    </message>
    <message>
        <source>&amp;Typeface</source>
        <translation>Schrif&amp;tart</translation>
    </message>
    <message>
        <source>Font &amp;File…</source>
        <translation>Schri&amp;ftdatei…</translation>
    </message>
    <message>
        <source>File for T&amp;itles…</source>
        <translation>Datei für T&amp;itel…</translation>
    </message>
    <message>
        <source>Typefaces (*.ttf *.otf *.ttc *.TTF *.OTF *.TTC)</source>
        <translation>Schriftarten (*.ttf *.otf *.ttc *.TTF *.OTF *.TTC)</translation>
    </message>
    <message>
        <source>Texts: %1. Titles: %2.</source>
        <translation>Texte: %1. Titel: %2.</translation>
    </message>
</context>
<context>
    <name>edip::ValueRow</name>
    <message>
        <source>A number, or dashes for one that is not known</source>
        <translation>Eine Zahl, oder Striche für eine unbekannte</translation>
    </message>
</context>
<context>
    <name>edip::ValuesFeature</name>
    <message>
        <source>Let the Values Wa&amp;nder</source>
        <translation>Werte wa&amp;ndern lassen</translation>
    </message>
    <message>
        <source>Be the Display&apos;s &amp;Host</source>
        <translation>&amp;Host des Displays sein</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Run the connected display with these values, as its firmware would</source>
        <translation>Das verbundene Display mit diesen Werten betreiben, wie es seine Firmware täte</translation>
    </message>
    <message>
        <source>The display follows these values.</source>
        <translation>Das Display folgt diesen Werten.</translation>
    </message>
    <message>
        <source>The display holds another project, or an older one. Burn this one.</source>
        <translation>Das Display enthält ein anderes oder ein älteres Projekt. Programmieren Sie dieses.</translation>
    </message>
</context>
<context>
    <name>edip::ValuesPanel</name>
    <message>
        <source>The host on the simulator&apos;s port holds the values.</source>
        <translation>Der Host an der Schnittstelle des Simulators hält die Werte.</translation>
    </message>
    <message>
        <source>The project has no values. Place a read-out on the canvas, or write a line such as: %1</source>
        <translation>Das Projekt hat keine Werte. Setzen Sie eine Wertanzeige auf die Zeichenfläche, oder schreiben Sie eine Zeile wie: %1</translation>
    </message>
    <message>
        <source>Rows of %1</source>
        <translation>Zeilen von %1</translation>
    </message>
    <message>
        <source>Add a sample of %1</source>
        <translation>Einen Messpunkt von %1 hinzufügen</translation>
    </message>
    <message>
        <source>Add a sample to its chart</source>
        <translation>Seinem Diagramm einen Messpunkt hinzufügen</translation>
    </message>
</context>
<context>
    <name>edip::WinFontDialog</name>
    <message>
        <source>&amp;Bold</source>
        <translation>&amp;Fett</translation>
    </message>
    <message>
        <source>&amp;Italic</source>
        <translation>&amp;Kursiv</translation>
    </message>
    <message>
        <source>Font from This Computer</source>
        <translation>Schrift von diesem Computer</translation>
    </message>
    <message>
        <source>Unicode, with codes from %1</source>
        <translation>Unicode, mit Codes ab %1</translation>
    </message>
    <message>
        <source>&amp;Family</source>
        <translation>&amp;Schriftfamilie</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Stil</translation>
    </message>
    <message>
        <source>&amp;Height in pixels</source>
        <translation>&amp;Höhe in Pixeln</translation>
    </message>
    <message>
        <source>&amp;Script</source>
        <translation>&amp;Zeichensatz</translation>
    </message>
    <message>
        <source>Character &amp;codes</source>
        <translation>Zeichen&amp;codes</translation>
    </message>
</context>
<context>
    <name>parameter</name>
    <message>
        <source>activated</source>
        <translation>aktiviert</translation>
    </message>
    <message>
        <source>activeBackground</source>
        <translation>aktivHintergrund</translation>
    </message>
    <message>
        <source>activeForeground</source>
        <translation>aktivVordergrund</translation>
    </message>
    <message>
        <source>address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>animation</source>
        <translation>Animation</translation>
    </message>
    <message>
        <source>background</source>
        <translation>Hintergrund</translation>
    </message>
    <message>
        <source>bar</source>
        <translation>Bargraph</translation>
    </message>
    <message>
        <source>baud</source>
        <translation>Baud</translation>
    </message>
    <message>
        <source>bits</source>
        <translation>Bits</translation>
    </message>
    <message>
        <source>blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>border</source>
        <translation>Rahmen</translation>
    </message>
    <message>
        <source>bottom</source>
        <translation>unten</translation>
    </message>
    <message>
        <source>box</source>
        <translation>Editbox</translation>
    </message>
    <message>
        <source>button</source>
        <translation>Button</translation>
    </message>
    <message>
        <source>bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>character</source>
        <translation>Zeichen</translation>
    </message>
    <message>
        <source>characters</source>
        <translation>Zeichen</translation>
    </message>
    <message>
        <source>code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>deactivated</source>
        <translation>deaktiviert</translation>
    </message>
    <message>
        <source>debounce</source>
        <translation>Entprellung</translation>
    </message>
    <message>
        <source>delay</source>
        <translation>Verzögerung</translation>
    </message>
    <message>
        <source>device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>down</source>
        <translation>Drücken</translation>
    </message>
    <message>
        <source>edge</source>
        <translation>Flanke</translation>
    </message>
    <message>
        <source>end</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>erase</source>
        <translation>löschen</translation>
    </message>
    <message>
        <source>event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>file</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>fill</source>
        <translation>Füllung</translation>
    </message>
    <message>
        <source>first</source>
        <translation>von</translation>
    </message>
    <message>
        <source>flashing</source>
        <translation>Blinken</translation>
    </message>
    <message>
        <source>folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>font</source>
        <translation>Schrift</translation>
    </message>
    <message>
        <source>foreground</source>
        <translation>Vordergrund</translation>
    </message>
    <message>
        <source>form</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>frame</source>
        <translation>Rahmen</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>gauge</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>hysteresis</source>
        <translation>Hysterese</translation>
    </message>
    <message>
        <source>ink</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>inner</source>
        <translation>innen</translation>
    </message>
    <message>
        <source>input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>inputs</source>
        <translation>Eingänge</translation>
    </message>
    <message>
        <source>instrument</source>
        <translation>Instrumentbild</translation>
    </message>
    <message>
        <source>item</source>
        <translation>Eintrag</translation>
    </message>
    <message>
        <source>items</source>
        <translation>Einträge</translation>
    </message>
    <message>
        <source>keep</source>
        <translation>behalten</translation>
    </message>
    <message>
        <source>key</source>
        <translation>Taste</translation>
    </message>
    <message>
        <source>keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>label</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>last</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>layout</source>
        <translation>Layout</translation>
    </message>
    <message>
        <source>left</source>
        <translation>links</translation>
    </message>
    <message>
        <source>length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>letterFont</source>
        <translation>Zeichenschrift</translation>
    </message>
    <message>
        <source>level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>lines</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>unten</translation>
    </message>
    <message>
        <source>macro</source>
        <translation>Makro</translation>
    </message>
    <message>
        <source>millivolts</source>
        <translation>Millivolt</translation>
    </message>
    <message>
        <source>mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>normal</translation>
    </message>
    <message>
        <source>notes</source>
        <translation>Noten</translation>
    </message>
    <message>
        <source>number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>on</source>
        <translation>ein</translation>
    </message>
    <message>
        <source>outer</source>
        <translation>außen</translation>
    </message>
    <message>
        <source>output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>outputs</source>
        <translation>Ausgänge</translation>
    </message>
    <message>
        <source>page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>pattern</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>percent</source>
        <translation>Prozent</translation>
    </message>
    <message>
        <source>picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>place</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>player</source>
        <translation>Prozess</translation>
    </message>
    <message>
        <source>position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>pressed</source>
        <translation>gedrückt</translation>
    </message>
    <message>
        <source>pressedBackground</source>
        <translation>gedrücktHintergrund</translation>
    </message>
    <message>
        <source>pressedFill</source>
        <translation>gedrücktFüllung</translation>
    </message>
    <message>
        <source>pressedForeground</source>
        <translation>gedrücktVordergrund</translation>
    </message>
    <message>
        <source>pressedInner</source>
        <translation>gedrücktInnen</translation>
    </message>
    <message>
        <source>pressedOuter</source>
        <translation>gedrücktAußen</translation>
    </message>
    <message>
        <source>process</source>
        <translation>Prozess</translation>
    </message>
    <message>
        <source>proportional</source>
        <translation>proportional</translation>
    </message>
    <message>
        <source>red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>regions</source>
        <translation>Bereiche</translation>
    </message>
    <message>
        <source>repeats</source>
        <translation>Wiederholungen</translation>
    </message>
    <message>
        <source>right</source>
        <translation>rechts</translation>
    </message>
    <message>
        <source>run</source>
        <translation>ausführen</translation>
    </message>
    <message>
        <source>scale</source>
        <translation>Skala</translation>
    </message>
    <message>
        <source>script</source>
        <translation>Zeichensatz</translation>
    </message>
    <message>
        <source>second</source>
        <translation>zweite</translation>
    </message>
    <message>
        <source>sound</source>
        <translation>Klang</translation>
    </message>
    <message>
        <source>sounds</source>
        <translation>Klänge</translation>
    </message>
    <message>
        <source>specialBorder</source>
        <translation>Sonderrahmen</translation>
    </message>
    <message>
        <source>specialLetterFont</source>
        <translation>Sonderzeichenschrift</translation>
    </message>
    <message>
        <source>specialWordFont</source>
        <translation>Sonderwortschrift</translation>
    </message>
    <message>
        <source>start</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>style</source>
        <translation>Stil</translation>
    </message>
    <message>
        <source>table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>thickness</source>
        <translation>Dicke</translation>
    </message>
    <message>
        <source>third</source>
        <translation>dritte</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>times</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>top</source>
        <translation>oben</translation>
    </message>
    <message>
        <source>touch</source>
        <translation>Touch</translation>
    </message>
    <message>
        <source>type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>up</source>
        <translation>Loslassen</translation>
    </message>
    <message>
        <source>upper</source>
        <translation>oben</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>what</source>
        <translation>was</translation>
    </message>
    <message>
        <source>when</source>
        <translation>wann</translation>
    </message>
    <message>
        <source>which</source>
        <translation>welche</translation>
    </message>
    <message>
        <source>width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>wordFont</source>
        <translation>Wortschrift</translation>
    </message>
    <message>
        <source>zoomX</source>
        <translation>ZoomX</translation>
    </message>
    <message>
        <source>zoomY</source>
        <translation>ZoomY</translation>
    </message>
    <message>
        <source>action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>amount</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>choice</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>sample</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>arguments</source>
        <translation>Argumente</translation>
    </message>
    <message>
        <source>eighth</source>
        <translation>achte</translation>
    </message>
    <message>
        <source>fifth</source>
        <translation>fünfte</translation>
    </message>
    <message>
        <source>fourth</source>
        <translation>vierte</translation>
    </message>
    <message>
        <source>parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>part</source>
        <translation>Baustein</translation>
    </message>
    <message>
        <source>seventh</source>
        <translation>siebte</translation>
    </message>
    <message>
        <source>sixth</source>
        <translation>sechste</translation>
    </message>
    <message>
        <source>state</source>
        <translation>Zustand</translation>
    </message>
</context>
</TS>
