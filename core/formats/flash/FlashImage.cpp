#include "formats/flash/FlashImage.h"

#include "device/Bytes.h"

namespace edip {

std::ptrdiff_t FlashImage::placeOf(std::size_t serial) const
{
    return std::ranges::lower_bound(m_serials, serial) - m_serials.begin();
}

void FlashImage::add(FlashObject object)
{
    const std::size_t serial = m_serials.empty() ? 0 : m_serials.back() + 1;
    if (const auto earlier = m_index.find(object.key); earlier != m_index.end()) {
        const std::ptrdiff_t place = placeOf(earlier->second);
        m_objects.erase(m_objects.begin() + place);
        m_serials.erase(m_serials.begin() + place);
    }
    m_index[object.key] = serial;
    m_serials.push_back(serial);
    m_objects.push_back(std::move(object));
}

const QByteArray *FlashImage::find(const ObjectKey &key) const
{
    const auto found = m_index.find(key);
    return found == m_index.end() ? nullptr : &m_objects[placeOf(found->second)].data;
}

const FlashObject *FlashImage::findWithFallback(ObjectKey key) const
{
    auto found = m_index.find(key);
    if (found == m_index.end() && key.page != 0)
        found = m_index.find({key.kind, key.number, 0});
    return found == m_index.end() ? nullptr : &m_objects[placeOf(found->second)];
}

QByteArray expandStrings(const QByteArray &text, int code, const FlashImage &image, int page)
{
    const qsizetype start = code == 0 ? -1 : text.indexOf(static_cast<char>(code));
    if (start < 0)
        return text;
    QByteArray expanded = text.first(start);
    for (qsizetype i = start + 1; i < text.size(); ++i) {
        if (const FlashObject *string =
                image.findWithFallback({ObjectKind::String, byteAt(text, i), page}))
            expanded += string->data.constData(); // Up to its NUL.
    }
    return expanded;
}

} // namespace edip
