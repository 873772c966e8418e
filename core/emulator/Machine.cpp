#include "emulator/Machine.h"

#include "device/Bytes.h"
#include "device/Tr.h"
#include "formats/fonts/TerminalFont.h"

namespace edip {

Machine::Machine(const Model &model, const DisplayTraits &traits, Flash flash, HostPort port,
                 const Retained &retained, EmulatorObserver *observer)
    : model(&model)
    , traits(traits)
    , observer(observer)
    , retained(retained)
    , flash(std::move(flash))
    , port(std::move(port))
    , screen(model.size)
    , palette(model.pixelFormat)
    , terminal(model, traits.quirks.testFlag(Quirk::PrintsNul))
    , touch(model.maxTouchAreas)
    , outputs{Dimmer(retained.brightness)}
{
    drawing.text.style.metrics.hasFlashMarks = model.hasFlashing;
}

void Machine::report(const QString &fault) const
{
    if (observer)
        observer->faultOccurred(fault);
}

void Machine::sound(const Sound &sound) const
{
    if (observer)
        observer->sounded(sound);
}

void Machine::reply(ReplyKind kind, std::initializer_list<int> payload)
{
    port.queueReply(encodeReply(kind, bytesOf(payload)));
}

const ImageSet *Machine::images(ObjectKind kind, int number)
{
    const ImageSet *found = flash.images({kind, number, macroSettings.page});
    if (!found)
        report(Tr::tr("%1 is not stored in the display").arg(describe({kind, number})));
    return found;
}

const Font &Machine::font(int number)
{
    const Font *stored = number == 0 ? flash.images({ObjectKind::Font, 0, macroSettings.page})
                                     : images(ObjectKind::Font, number);
    return stored ? *stored : terminalFont(*model);
}

QByteArray Machine::expand(const QByteArray &text) const
{
    return expandStrings(text, drawing.text.stringCode, flash.macrosAndStrings(),
                         macroSettings.page);
}

TouchArea *Machine::addTouchArea(TouchArea area)
{
    TouchArea *added = touch.add(std::move(area));
    if (!added)
        report(Tr::tr("all %1 touch areas are in use").arg(model->maxTouchAreas));
    return added;
}

bool Machine::callMacro(ObjectKind kind, int number)
{
    const FlashObject *macro =
        flash.macrosAndStrings().findWithFallback({kind, number, macroSettings.page});
    if (macro && !macroSettings.disabled[kind][number] && !macros.push(macro->key, macro->data)) {
        report(Tr::tr("%1 was not run: macros nest at most %2 deep")
                   .arg(describe(macro->key))
                   .arg(MaxMacroDepth));
    }
    return macro != nullptr;
}

bool Machine::queueMacro(ObjectKind kind, int number)
{
    constexpr std::size_t MaxWaiting = 256;
    const bool isDefined = flash.find({kind, number, macroSettings.page}).has_value();
    if (isDefined && waitingMacros.size() < MaxWaiting)
        waitingMacros.push_back({kind, number});
    return isDefined;
}

void Machine::deliverCode(ObjectKind macroKind, ReplyKind replyKind, int code)
{
    if (!callMacro(macroKind, code))
        reply(replyKind, {code});
    else if (observer)
        observer->touchWentTo({macroKind, code});
}

int Machine::millivolts(int channel) const
{
    return retained.calibrations.at(channel - 1).apply(retained.pins.millivolts.at(channel - 1));
}

} // namespace edip
