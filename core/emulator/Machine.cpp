#include "emulator/Machine.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/TerminalFont.h"

namespace edip {

Machine::Machine(const Model &model, Flash flash, HostPort port, EmulatorObserver *observer)
    : model(&model)
    , observer(observer)
    , flash(std::move(flash))
    , port(std::move(port))
    , screen(model.size)
    , terminal(model.size)
    , touch(model.maxTouchAreas)
{
    text.style.metrics.hasFlashMarks = model.isMonochrome();
}

void Machine::report(const QString &fault) const
{
    if (observer)
        observer->faultOccurred(fault);
}

void Machine::reply(ReplyKind kind, std::initializer_list<int> payload)
{
    port.queueReply(encodeReply(kind, bytesOf(payload)));
}

const ImageSet *Machine::images(ObjectKind kind, int number)
{
    const ImageSet *found = flash.images({kind, number});
    if (!found)
        report(Tr::tr("%1 is not stored in the display").arg(describe({kind, number})));
    return found;
}

const Font &Machine::font(int number)
{
    const Font *stored = number == 0 ? nullptr : images(ObjectKind::Font, number);
    return stored ? *stored : terminalFont();
}

bool Machine::callMacro(const ObjectKey &key)
{
    const QByteArray *body = flash.macro(key);
    if (body && !macros.push(key, *body)) {
        report(Tr::tr("%1 was not run: macros nest at most %2 deep")
                   .arg(describe(key))
                   .arg(MaxMacroDepth));
    }
    return body != nullptr;
}

TouchArea *Machine::addTouchArea(TouchArea area)
{
    TouchArea *added = touch.add(std::move(area));
    if (!added)
        report(Tr::tr("all %1 touch areas are in use").arg(model->maxTouchAreas));
    return added;
}

} // namespace edip
