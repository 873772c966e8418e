#pragma once

#include "compiler/checks/CheckedProject.h"

namespace edip {

/// A font as a text meets it on one page.
class CheckedFont
{
public:
    /// None if it is not defined.
    static std::optional<CheckedFont> find(const CheckedProject &project, int number, int page);
    static CheckedFont ofTerminal(const CheckedProject &project);

    bool drawsRightly(CodedCharacter character) const;

    /// Says what is drawn instead, and what helps.
    void warnAbout(CodedCharacter character, const SourceLocation &place) const;

private:
    struct Advice {
        QString words;
        std::optional<Remedy> remedy;
    };

    CheckedFont(const CheckedProject &project, const Asset &asset, const DefinedFont &font,
                ObjectKey key)
        : m_project(&project)
        , m_asset(&asset)
        , m_font(&font)
        , m_key(key)
    {}

    QString name() const;
    QString nameOf(CodedCharacter character) const;
    Advice adviceFor(CodedCharacter character) const;
    Advice outlineAdviceFor(char32_t character) const;

    const CheckedProject *m_project;
    const Asset *m_asset;
    const DefinedFont *m_font;
    ObjectKey m_key; ///< With the page of the text.
};

} // namespace edip
