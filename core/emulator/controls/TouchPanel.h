#pragma once

#include "emulator/controls/Bargraph.h"
#include "emulator/controls/KeyFace.h"
#include "emulator/controls/Menu.h"

#include <optional>

namespace edip {

/// The values are those by which `#A-` gives each its sound.
enum class TouchKind {
    Key = 1,
    Switch,
    Bargraph,
    Instrument,
    DrawingArea,
    FreeArea,
    MenuKey,
    MenuItem,
    Keyboard,
    EditBox
};
constexpr int TouchKindCount = 10;

/// What is needed to draw a key again.
struct KeyLook {
    KeyFace face;      ///< The eDIP240 takes only label and picture from it.
    int frame = 0;     ///< Of the eDIP240.
    Cutout background; ///< Empty if the face hides it anyway.
};

struct MenuKeyDetails {
    Direction direction = Direction::Down;
    int firstCode = 0;
    QByteArrayList items;
    MenuStyle style;
};

struct TouchArea {
    int id = 0; ///< Given by the panel, and never given again.
    TouchKind kind = TouchKind::Key;
    QRect area;
    int downCode = 0;
    int upCode = 0;
    KeyLook look;
    bool looksPressed = false;

    bool isOn = false;  ///< Of a switch.
    int group = 0;      ///< Of a switch.
    int unusedCode = 0; ///< The up code that a switch of a group was given, and does not have.
    int number = 0;     ///< Of a bargraph, instrument or edit box.
    int penWidth = 1;   ///< Of a drawing area.
    Colour penColour = Colour::White;
    MenuKeyDetails menu;

    bool hasCode(int code) const { return code != 0 && (downCode == code || upCode == code); }
};

/// The values are those of `#AQ`.
enum class ValueReporting { Never, OnRelease, OnChange };

struct TouchSound {
    int jingle = 0;
    int volume = 0;
};

struct TouchSettings {
    bool isEnabled = true;
    bool invertsKeys = true;
    bool beeps = true;
    bool opensMenus = true;
    ValueReporting reporting = ValueReporting::OnRelease;
    int frame = 0;
    int border = 0;
    int button = 0;
    int group = 0;
    KeyFace face; ///< For new keys; without what depends on the flash or the command.
    int vibration = 0;
    std::array<TouchSound, TouchKindCount> sounds = {
        {{19, 7}, {50, 7}, {23, 6}, {24, 4}, {23, 6}, {23, 6}, {43, 7}, {14, 6}, {9, 5}, {51, 6}}};
};

/// The areas that react to a finger. Where they overlap, the newest wins.
class TouchPanel
{
public:
    explicit TouchPanel(int capacity)
        : m_capacity(capacity)
    {}

    /// Takes the place of an area with the same rectangle. Null if the panel is full.
    /// Like all pointers from here, the result is valid until areas are added or removed.
    TouchArea *add(TouchArea area);

    template <typename Predicate>
    void removeIf(Predicate predicate)
    {
        std::erase_if(m_areas, predicate);
    }

    void remove(TouchKind kind, int number)
    {
        removeIf([=](const TouchArea &area) { return area.kind == kind && area.number == number; });
    }

    std::span<TouchArea> areas() { return m_areas; }
    std::span<const TouchArea> areas() const { return m_areas; }

    // Each returns null if there is none.
    const TouchArea *findAt(QPoint point) const;
    TouchArea *findById(int id);
    TouchArea *findByCode(int code, TouchKind preferred);

private:
    template <typename Predicate>
    TouchArea *findNewest(Predicate predicate);

    int m_capacity;
    int m_lastId = 0;
    std::vector<TouchArea> m_areas;
};

} // namespace edip
