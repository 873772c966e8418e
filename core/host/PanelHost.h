#pragma once

#include "compiler/evaluation/Symbols.h"
#include "emulator/Emulator.h"

#include <functional>
#include <memory>
#include <set>

namespace edip {

struct RuntimeTables;
using SharedTables = std::shared_ptr<const RuntimeTables>;

/// A text, or else a number that is written like a value.
struct ListCell {
    QString text;
    std::optional<int> like;
    int number = 0;

    bool operator==(const ListCell &) const = default;
};

/// What firmware would give a list. Without cells, its rows are numbered.
struct ListRows {
    int count = 20;
    QList<QList<ListCell>> cells;

    bool operator==(const ListRows &) const = default;
};

constexpr int MaxListRows = 65535;

/// All that a host knows, but for what is being typed and how far lists are scrolled.
struct PanelState {
    QList<ValueContent> values;
    int screen = 0;
    int language = 0;
    std::optional<int> popup;
    std::map<int, ListRows> lists; ///< By their values.

    /// For each value that is the first curve of a chart, how often it has been sampled.
    std::map<int, int> sampleCounts;
    QByteArray samples;

    bool operator==(const PanelState &) const = default;
};

/// Firmware that does nothing but hold a project's values: the driver's own C, with tables in
/// memory. It has neither a line nor a clock. Its caller hands it the time and what the display has
/// queued, and delivers the commands that it answers with.
class PanelHost
{
public:
    /// Gives an input to a display, and perhaps to others that run beside it.
    using Feed = std::function<void(const std::function<void(Emulator &)> &)>;

    explicit PanelHost(SharedTables tables);
    ~PanelHost();
    Q_DISABLE_COPY_MOVE(PanelHost)

    const SharedTables &tables() const { return m_tables; }
    const QList<ValueDefinition> &values() const;

    // A value is its place in values().
    void set(int value, const ValueContent &content);
    ValueContent content(int value) const;

    /// As edipAddSample() and edipSetRows(). The value must have a chart, or a list.
    void addSample(int value);
    void setRows(int value, const ListRows &rows);

    PanelState state() const;

    /// Makes the changes that another host of the same tables has gone through.
    void follow(const PanelState &before, const PanelState &after);

    /// Takes each value that is no longer as it started, and that both projects can hold.
    void learnFrom(const PanelHost &other);

    /// For a display that keeps this page whatever is selected.
    void pinLanguage(std::optional<int> page) { m_pinnedPage = page; }

    /// Each call stands for one look into the display's send buffer, which has found `replies`.
    /// Returns the payloads of packets.
    QByteArrayList respond(const QByteArray &replies, Milliseconds now);

    /// The commands that have a display's project send its mark, and whether
    /// the replies show that it fits the tables.
    QByteArray fitQuestion() const;
    bool fits(const QByteArray &replies) const;

    /// The values that the user has changed since the last call.
    QList<int> takeChanges() { return std::exchange(m_changes, {}); }

    /// After commands that may have been lost or repeated, or have drawn over the screen.
    void redraw();

    /// What has to come before commands that are not the runtime's.
    QByteArray handOver();

    /// Lets the display's keys lead to their screens again, as they do without a host.
    QByteArray farewell() const;

    /// Responds to an emulated display until neither has more to say. Returns its replies.
    QByteArray serve(Emulator &display, const Feed &feed);

    /// Lets time pass on it, and serves it whenever it has something to say.
    QByteArray advance(Emulator &display, Milliseconds duration, const Feed &feed);

private:
    struct Driver;

    void takeSamples(const QByteArray &samples);

    SharedTables m_tables;
    std::unique_ptr<Driver> m_driver;
    std::optional<int> m_pinnedPage;
    QList<int> m_changes;
    std::map<int, int> m_sampleCounts;
};

/// Without the reports that the compiler has added for the runtime.
QByteArray withoutReports(const Model &model, QByteArrayView replies);

} // namespace edip
