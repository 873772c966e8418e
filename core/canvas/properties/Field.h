#pragma once

#include "edit/Change.h"

#include <QImage>

namespace edip {

struct FieldOption {
    QString text;
    int value = 0;
    QImage picture; ///< Null for none.
};

/// A row of a list that the user edits.
struct ListItem {
    QString text;
    std::optional<int> oldPlace; ///< Before the edit; none for a new row.

    bool operator==(const ListItem &other) const = default;
};

using ListItems = std::vector<ListItem>;

/// Rows that are all where they were.
inline ListItems listItemsOf(const QStringList &texts)
{
    ListItems items;
    for (const QString &text : texts)
        items.push_back({text, static_cast<int>(items.size())});
    return items;
}

struct FieldValue {
    int number = 0;
    QString text; ///< With a number: how the source spells it, if otherwise.
    ListItems items;
};

/// Makes the change that gives the selected objects a value.
using FieldChange =
    std::function<Result<Change>(const Scene &, const Objects &, const FieldValue &)>;

/// One row of the property panel.
struct Field {
    enum class Kind {
        Heading,
        Note,
        Number,
        Choice,
        Text,
        List,   ///< Texts to add, remove, reorder and reword.
        Colour, ///< A palette entry.
        Button,

        // Buttons that ask for the value.
        Rgb,
        Icon,
        PictureFile,

        // Buttons whose dialogs make their own changes.
        KeyboardLayouts,
        NavigationBar,
    };

    Kind kind = Kind::Heading;
    QString name; ///< The same in every language, such as "AF.font".
    QString title;
    QString help;
    FieldValue value;
    Range range;
    std::vector<FieldOption> options;
    FieldChange change;
    bool isDetail = false; ///< Shown only on demand.
};

using Fields = std::vector<Field>;

inline Field textField(const QString &name, const QString &title, const QString &text,
                       FieldChange change, const QString &help = {})
{
    return {Field::Kind::Text, name, title, help, {.text = text}, {}, {}, std::move(change)};
}

inline Field choiceField(const QString &name, const QString &title, const QString &help, int value,
                         const std::vector<FieldOption> &options, FieldChange change)
{
    return {Field::Kind::Choice, name, title, help, {value}, {}, options, std::move(change)};
}

inline Field buttonField(const QString &name, const QString &title, FieldChange change,
                         Field::Kind kind = Field::Kind::Button)
{
    return {.kind = kind, .name = name, .title = title, .change = std::move(change)};
}

/// For a change of the one selected object.
template <typename Edit>
FieldChange ofObject(Edit edit)
{
    return [edit](const Scene &scene, const Objects &objects,
                  const FieldValue &value) -> Result<Change> {
        return objects.size() == 1 ? edit(scene, *objects.front(), value) : Change{};
    };
}

template <typename Edit>
FieldChange ofObjectAndText(Edit edit)
{
    return ofObject([edit](const Scene &scene, const SceneObject &object, const FieldValue &value) {
        return edit(scene, object, value.text);
    });
}

template <typename Edit>
FieldChange ofObjectAndNumber(Edit edit)
{
    return ofObject([edit](const Scene &scene, const SceneObject &object, const FieldValue &value) {
        return edit(scene, object, value.number);
    });
}

/// For a tool tip: the command with its parameters, and what it does. Empty if the model lacks it.
QString commandHint(const Model &model, CommandId id);

} // namespace edip
