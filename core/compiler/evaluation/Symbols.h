#pragma once

#include "compiler/report/Diagnostic.h"
#include "compiler/text/CharacterCodes.h"
#include "language/ValueFormat.h"

#include <QHash>
#include <QStringList>

#include <optional>

namespace edip {

struct KnownLanguage;

/// Constants by name, ignoring letter case.
template <typename Value>
class ConstantTable
{
public:
    struct Constant {
        QString name;               ///< As last written.
        std::optional<Value> value; ///< None if its definition had an error.
        bool isFromCommandLine = false;

        bool operator==(const Constant &) const = default;
    };

    void define(Constant constant)
    {
        const QString key = constant.name.toUpper();
        m_constants.insert(key, std::move(constant));
    }

    /// Null if it was never defined.
    const Constant *find(const QString &name) const
    {
        const auto found = m_constants.constFind(name.toUpper());
        return found == m_constants.cend() ? nullptr : &*found;
    }

    /// None also for a constant whose definition had an error.
    std::optional<Value> valueOf(const QString &name) const
    {
        const Constant *constant = find(name);
        return constant ? constant->value : std::nullopt;
    }

    const QHash<QString, Constant> &byUpperCaseName() const { return m_constants; }

    /// Whether it has each of those just as they are there.
    bool includes(const ConstantTable &some) const
    {
        return std::all_of(some.m_constants.keyValueBegin(), some.m_constants.keyValueEnd(),
                           [this](const auto &each) {
                               const auto own = m_constants.constFind(each.first);
                               return own != m_constants.cend() && *own == each.second;
                           });
    }

    QStringList names() const
    {
        QStringList all;
        for (const Constant &constant : m_constants)
            all.append(constant.name);
        all.sort(Qt::CaseInsensitive);
        return all;
    }

private:
    QHash<QString, Constant> m_constants;
};

/// Values of one format, of which another value chooses one. The set has a place among the values
/// itself, where it stands for the chosen member. Its members follow it.
struct ValueSet {
    int place = 0;
    int chooser = 0;
    Range numbers; ///< That the chooser can have: one for each member.

    int count() const { return numbers.maximum - numbers.minimum + 1; }
    int memberFor(int number) const { return place + 1 + number - numbers.minimum; }
    int numberOf(int member) const { return member - place - 1 + numbers.minimum; }
};

/// A `Value:` line, and those that follow it for other pages.
struct ValueDefinition {
    QString name;
    SourceLocation location; ///< Of the name.
    ValueFormat format;
    std::map<int, CodedText> samples; ///< By page, with open codes; none if the line had an error.
    std::map<int, SourceLocation> translations; ///< The lines of the other pages.
    std::optional<ValueSet> set;                ///< That it is, or is a member of.
    bool isSet = false;

    /// Of its line. A member's own name is such as `Heat(2)`.
    QString baseName() const { return name.section('(', 0, 0); }

    const CodedText &sampleOn(int page) const
    {
        return samples.at(samples.contains(page) ? page : 0);
    }

    /// What a page shows besides digits: a number's unit, a choice's names, or a text's sample.
    std::vector<CodedText> wordsOn(int page) const;

    /// A number's look. The page's own sample has the last word on the signs, and then its
    /// language, which may be null.
    NumberSample lookOn(int page, const KnownLanguage *language) const;

    /// All of it, or the name that the value starts with.
    CodedText shownSample(int page) const;
};

/// What a source has defined up to some line.
struct Symbols {
    ConstantTable<int> numbers;
    ConstantTable<CodedText> strings;

    QHash<int, CodeTable> codeTables; ///< Table 0 stays empty.
    int codeTable = 0;
    TextMode textMode = TextMode::Vendor;
    CharactersByCode pinnedCodes; ///< Of the characters that were used as numbers.
    CharacterCodes codes;         ///< Empty until the last line.
    QList<ValueDefinition> values;

    /// Its place in `values`. Letter case is ignored.
    std::optional<int> findValue(const QString &name) const;
    QStringList valueNames() const;

    /// What the code tables say. Where they differ, the one in force counts, then the lowest.
    CharactersByCode namedCodes() const;
};

} // namespace edip
