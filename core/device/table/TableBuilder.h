#pragma once

#include "device/CommandSpec.h"
#include "device/Model.h"
#include "device/Tr.h"

namespace edip::table {

using Parameters = std::vector<Parameter>;
using Defaults = std::vector<int>;

Parameters operator+(Parameters first, const Parameters &second);

/// Collects the rows that apply to one model, and makes the parameters whose range depends on it.
class TableBuilder
{
public:
    explicit TableBuilder(const Model &model)
        : m_model(model)
    {}

    const Model &model() const { return m_model; }
    bool hasDialectOf240() const { return m_model.dialect == Dialect::Edip240; }

    void startGroup(const QString &title) { m_group = title; }

    /// `defaults` marks a setting: the display starts as if it had got the command with them.
    void add(CommandId id, const char *letters, ModelSet models, const QString &help,
             const Parameters &parameters = {}, const Defaults &defaults = {},
             CommandUse use = CommandUse::Anywhere);

    // For rows that are there already: the firmware that brought them, or a value of their first
    // parameter.
    void since(ModelId model, FirmwareVersion version, std::initializer_list<const char *> rows);
    void valueSince(ModelId model, FirmwareVersion version, const char *row, int value);

    std::vector<CommandSpec> takeCommands() { return std::move(m_commands); }

    /// Of pixels. A display that can be turned has as many rows as columns to offer.
    int rows() const;

    Parameters point(const QString &suffix = {}) const;
    Parameters area() const;
    Parameters zoom() const;
    Parameters angle() const;
    Parameters font(const char *name = "font", const QString &help = {}) const;
    Parameters pattern() const;

    /// Between lines on the eDIP240; around each character on the colour models.
    Parameters spacing() const;
    Defaults noSpacing() const;

private:
    CommandSpec &rowOf(const char *letters);

    const Model &m_model;
    QString m_group;
    std::vector<CommandSpec> m_commands;
};

Parameters number(const char *name, const QString &help, Range range = {},
                  const std::vector<int> &specialValues = {});
Parameters wide(const char *name, const QString &help, Range range, int width);
Parameters special(ParameterKind kind, const char *name, const QString &help);
Parameters object(ObjectKind kind, const char *name, const QString &help, Range range = {});
Parameters onOff();
Parameters eraseFlag();
Parameters tenths(const char *name, const QString &help);
Parameters colour(const char *name, const QString &help);
Parameters twoColours();
Parameters borderColours();
Parameters keyColours();
Parameters labelColours();
Parameters labelOffset();
Parameters border();
Parameters frame();
Parameters linkMode();
Parameters flashMode();
Parameters valueScale();

void addDrawingRows(TableBuilder &t);
void addPictureRows(TableBuilder &t);
void addGaugeRows(TableBuilder &t);
void addTouchRows(TableBuilder &t);
void addTextInputRows(TableBuilder &t);
void addMacroRows(TableBuilder &t);
void addHardwareRows(TableBuilder &t);
void addFirmwareRows(TableBuilder &t);
void addStatementRows(TableBuilder &t);

} // namespace edip::table
