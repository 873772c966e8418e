#pragma once

#include "compiler/widgets/WidgetWriter.h"

// What each kind of widget is made of. Each reports to the kit what is wrong with its line.

namespace edip {

/// A widget's line, and the text style that is in force there.
struct WidgetLine {
    const Command &statement;
    int font = 0;
    int ink = 0;

    QRect area() const { return statement.area(0); }
    int value() const { return statement.number("value"); }
};

/// What a host will add to a widget, for the canvas to show.
using Preview = QList<Command>;

// ChartWidget.cpp. `limits` are the `LimitLine:`s that follow it.
std::optional<ChartPlan> writeChart(WidgetWriter &writer, const Command &chart,
                                    const QList<Command> &limits, Preview &preview);

// ListWidget.cpp
std::optional<ListPlan> writeList(WidgetWriter &writer, const WidgetLine &line, Preview &preview);

// ControlWidgets.cpp
void writeStepper(WidgetWriter &writer, const WidgetLine &line);
void writeEntry(WidgetWriter &writer, const WidgetLine &line);
void writeDropDown(WidgetWriter &writer, const WidgetLine &line);
void writeCheckBox(WidgetWriter &writer, const WidgetLine &line);

// PopupWidgets.cpp. Those that return a number add a pop-up, and return its macro.
int addPopup(WidgetKit &kit, const QByteArray &name,
             const std::function<void(WidgetWriter &, int page)> &write);
int addQuestion(WidgetKit &kit, const QByteArray &text, int code);

/// It opens beside `field`, or in the middle of the screen if that is null.
int addNames(WidgetKit &kit, int value, const QRect &field);

/// The keypad, the keyboard or the names, whichever suits the value.
int addEditor(WidgetKit &kit, int value);
void addBanner(WidgetKit &kit, const Command &banner, Preview &preview);

// Keypad.cpp and Keyboard.cpp
int addKeypad(WidgetKit &kit, int value);
int addKeyboard(WidgetKit &kit, int value);

/// Fails the line, and returns false, if the area is smaller than the widget needs.
bool checkSize(const WidgetKit &kit, QSize size, QSize least);

/// A number of the value as a page shows it, with that many decimals, and without its unit.
QByteArray spelt(const WidgetKit &kit, int value, qint64 number, int decimals, int page);
QByteArray unitOf(const WidgetKit &kit, int value, int page);

} // namespace edip
