#pragma once

#include "device/ObjectKind.h"

#include <QByteArray>

#include <map>
#include <vector>

namespace edip {

/// A font, picture, macro or the like, in the form in which the display stores it.
struct FlashObject {
    ObjectKey key;
    QByteArray data;

    bool operator==(const FlashObject &) const = default;
};

/// An object where it lies in a memory image, which must outlive this.
struct ObjectView {
    ObjectKey key;
    QByteArrayView data;
};

/// What a display's flash holds, before it is laid out at addresses. The compiler makes one and
/// the emulator runs one.
class FlashImage
{
public:
    /// Takes the place of an object with the same key, and comes last.
    void add(FlashObject object);

    /// In storage order.
    const std::vector<FlashObject> &objects() const { return m_objects; }

    /// Null if there is no such object.
    const QByteArray *find(const ObjectKey &key) const;

    /// As the display looks things up: page 0 stands in for what a page lacks.
    const FlashObject *findWithFallback(ObjectKey key) const;

    const QByteArray &title() const { return m_title; }
    void setTitle(const QByteArray &title) { m_title = title; }

    bool operator==(const FlashImage &other) const
    {
        return m_objects == other.m_objects && m_title == other.m_title;
    }

private:
    std::ptrdiff_t placeOf(std::size_t serial) const;

    // The objects are numbered as they come, so that removing one leaves the index as it is.
    std::vector<FlashObject> m_objects;
    std::vector<std::size_t> m_serials;
    std::map<ObjectKey, std::size_t> m_index;
    QByteArray m_title;
};

/// Everything after the byte `code` is a list of string numbers; 0 switches that off.
/// Strings that are not stored come out empty.
QByteArray expandStrings(const QByteArray &text, int code, const FlashImage &image, int page);

} // namespace edip
