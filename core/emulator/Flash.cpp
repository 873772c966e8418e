#include "emulator/Flash.h"

#include "formats/flash/StoredImages.h"
#include "formats/flash/UploadFile.h"

namespace edip {

Flash::Flash(const Model &model, FlashMemory memory, const FlashLayout &layout,
             std::optional<int> kilobytes)
    : m_model(&model)
    , m_memory(std::move(memory))
    , m_layout(layout)
    , m_capacity(kilobytes                                             ? *kilobytes * 1024
                 : storageNeeded(model, m_memory) > model.storageBytes ? model.extendedStorageBytes
                                                                       : model.storageBytes)
    , m_image(std::make_shared<FlashImage>())
{}

bool Flash::write(const Command &record)
{
    return m_isProtected
           || (record.number(0) + record.data.size() <= m_capacity
               && writeMemory(*m_model, record, m_memory));
}

Status Flash::mount()
{
    Result<FlashImage> image =
        m_memory.size() == 0 ? FlashImage() : readImage(*m_model, m_memory, m_layout);
    m_image = std::make_shared<FlashImage>(image ? std::move(*image) : FlashImage());
    std::erase_if(m_decoded, [this](const auto &entry) {
        const QByteArray *stored = m_image->find(entry.first);
        return !stored || *stored != entry.second.stored;
    });
    return image ? Status(Done{}) : image.failure();
}

void Flash::learnFrom(const Flash &other)
{
    if (other.m_model == m_model)
        m_decoded = other.m_decoded;
}

const ImageSet *Flash::images(const ObjectKey &key)
{
    const FlashObject *object = m_image->findWithFallback(key);
    if (!object)
        return nullptr;
    const auto [entry, isNew] = m_decoded.try_emplace(object->key, DecodedObject{object->data});
    if (isNew) {
        if (Result<ImageSet> set = decodeStoredImages(*m_model, *object))
            entry->second.images = std::make_shared<ImageSet>(std::move(*set));
    }
    return entry->second.images.get();
}

} // namespace edip
