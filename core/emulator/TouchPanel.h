#pragma once

#include "emulator/Bargraph.h"
#include "emulator/drawing/TextPainting.h"

#include <optional>

namespace edip {

enum class TouchKind { Key, Switch, MenuKey, Bargraph, DrawingArea, FreeArea };

/// What is needed to draw a key again.
struct KeyLook {
    int frame = 0;
    std::optional<int> picture; ///< Instead of the frame.
    KeyLabel label;
    TextStyle labelStyle;
};

struct MenuKeyDetails {
    Direction direction = Direction::Down;
    int firstCode = 0;
    QByteArrayList items;
    TextStyle style;
};

struct TouchArea {
    int id = 0; ///< Given by the panel, and never given again.
    TouchKind kind = TouchKind::Key;
    QRect area;
    int downCode = 0;
    int upCode = 0;
    KeyLook look;
    bool looksPressed = false;

    bool isOn = false; ///< Of a switch.
    int group = 0;     ///< Of a switch.
    int gauge = 0;     ///< The number of a bargraph.
    int penWidth = 1;  ///< Of a drawing area.
    MenuKeyDetails menu;

    bool hasCode(int code) const { return code != 0 && (downCode == code || upCode == code); }
};

/// The values are those of `#AQ`.
enum class ValueReporting { Never, OnRelease, OnChange };

struct TouchSettings {
    bool isEnabled = true;
    bool invertsKeys = true;
    bool beeps = true;
    bool opensMenus = true;
    ValueReporting reporting = ValueReporting::OnRelease;
    int frame = 1;
    int group = 0;
    TextStyle labelStyle;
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

    std::span<TouchArea> areas() { return m_areas; }
    std::span<const TouchArea> areas() const { return m_areas; }

    // Each returns null if there is none.
    TouchArea *findAt(QPoint point);
    TouchArea *findById(int id);
    TouchArea *findByCode(int code);

private:
    template <typename Predicate>
    TouchArea *findNewest(Predicate predicate);

    int m_capacity;
    int m_lastId = 0;
    std::vector<TouchArea> m_areas;
};

} // namespace edip
