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
    , m_mounted(std::make_shared<Mounted>())
{}

bool Flash::write(const Command &record)
{
    return m_isProtected
           || (record.number(0) + record.data.size() <= m_capacity
               && writeMemory(*m_model, record, m_memory));
}

Status Flash::mount()
{
    const Result<ImageView> view =
        m_memory.size() == 0 ? ImageView() : viewImage(*m_model, m_memory, m_layout);
    Mounted mounted;
    if (view) {
        mounted.memory = view->memory;
        mounted.title = view->title;
        for (const auto &[key, data] : view->objects) {
            mounted.objects[key] = data;
            if (isMacro(key.kind) || key.kind == ObjectKind::String)
                mounted.macrosAndStrings.add({key, data.toByteArray()});
        }
    }
    m_mounted = std::make_shared<const Mounted>(std::move(mounted));
    std::erase_if(m_decoded, [this](const auto &entry) {
        const auto stored = objects().find(entry.first);
        return stored == objects().end() || stored->second != entry.second.stored;
    });
    return view ? Status(Done{}) : view.failure();
}

void Flash::learnFrom(const Flash &other)
{
    if (other.m_model == m_model)
        m_decoded = other.m_decoded;
}

std::optional<ObjectView> Flash::find(const ObjectKey &key) const
{
    auto found = objects().find(key);
    if (found == objects().end())
        found = objects().find({key.kind, key.number, 0});
    return found == objects().end() ? std::nullopt
                                    : std::optional(ObjectView{found->first, found->second});
}

const ImageSet *Flash::images(const ObjectKey &key)
{
    const std::optional<ObjectView> object = find(key);
    if (!object)
        return nullptr;
    const auto [entry, isNew] = m_decoded.try_emplace(object->key);
    if (isNew) {
        const FlashObject copy{object->key, object->data.toByteArray()};
        entry->second.stored = copy.data;
        if (Result<ImageSet> set = decodeStoredImages(*m_model, copy))
            entry->second.images = std::make_shared<ImageSet>(std::move(*set));
    }
    return entry->second.images.get();
}

} // namespace edip
