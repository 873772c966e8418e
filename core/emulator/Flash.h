#pragma once

#include "device/Command.h"
#include "formats/flash/FlashMemory.h"
#include "formats/pictures/ImageSet.h"

#include <memory>

namespace edip {

/// The display's non-volatile memory. Writes take effect at the next start. Copies are cheap.
class Flash
{
public:
    /// Without `kilobytes` it has the usual size, or the extended one if `memory` needs that.
    Flash(const Model &model, FlashMemory memory, const FlashLayout &layout,
          std::optional<int> kilobytes);

    int capacity() const { return m_capacity; }
    const FlashMemory &memory() const { return m_memory; }
    MemorySummary summary() const { return summariseMemory(*m_model, m_memory); }
    /// False if it reaches past the end. A protected memory takes it without a word, and stays.
    bool write(const Command &record);
    void setProtected(bool isProtected) { m_isProtected = isProtected; }

    /// Reads the tables afresh. A damaged image leaves the display with no objects.
    Status mount();

    /// Before mount(). Spares decoding the fonts and pictures again that the two have in common.
    void learnFrom(const Flash &other);

    // What these give is valid until the next mount().

    const QByteArray &title() const { return m_mounted->title; }
    const FlashImage &macrosAndStrings() const { return m_mounted->macrosAndStrings; }
    const std::map<ObjectKey, QByteArrayView> &objects() const { return m_mounted->objects; }

    /// Page 0 stands in for what a page lacks.
    std::optional<ObjectView> find(const ObjectKey &key) const;

    /// Of the object that find() gives. Null if it is missing or damaged.
    const ImageSet *images(const ObjectKey &key);

private:
    /// Fonts and pictures are most of a memory and few are drawn, so they stay where they lie.
    struct Mounted {
        FlashMemory memory;
        QByteArray title;
        std::map<ObjectKey, QByteArrayView> objects;
        FlashImage macrosAndStrings;
    };

    struct DecodedObject {
        QByteArray stored;
        std::shared_ptr<const ImageSet> images; ///< Null if it is damaged.
    };

    const Model *m_model;
    FlashMemory m_memory;
    FlashLayout m_layout;
    int m_capacity;
    bool m_isProtected = false;
    std::shared_ptr<const Mounted> m_mounted;
    std::map<ObjectKey, DecodedObject> m_decoded;
};

} // namespace edip
