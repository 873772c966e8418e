#include "support/Bench.h"
#include "support/Suite.h"

#include <QRandomGenerator>
#include <QTemporaryDir>

using namespace edip;
using namespace edip::test;

namespace {

QByteArray randomBytes(QRandomGenerator &random, int count)
{
    QByteArray bytes;
    while (bytes.size() < count)
        bytes += static_cast<char>(random.bounded(256));
    return bytes;
}

Upload uploadOf(const Model &model, const std::map<ObjectKey, QByteArray> &objects)
{
    FlashImage image;
    for (const auto &[key, data] : objects)
        image.add({key, data});
    return {&model, {}, *layOutImage(model, image)};
}

} // namespace

class SmallBurnTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { m_history.emplace(); }

    void anyChangeCostsLittleMoreThanItself_data()
    {
        QTest::addColumn<int>("modelIndex");
        QTest::newRow("eDIP240") << 0;
        QTest::newRow("colour") << 2;
    }

    /// Objects grow, shrink, come, go and change their numbers.
    void anyChangeCostsLittleMoreThanItself()
    {
        QFETCH(int, modelIndex);
        const Model &model = allModels()[modelIndex];
        QRandomGenerator random(seeded(modelIndex));
        const auto randomKey = [&] {
            return ObjectKey{random.bounded(2) == 0 ? ObjectKind::Macro : ObjectKind::TouchMacro,
                             random.bounded(256), random.bounded(std::min(model.pageCount, 3))};
        };
        std::map<ObjectKey, QByteArray> objects;
        while (objects.size() < (model.hasColour() ? 300 : 100))
            objects[randomKey()] = randomBytes(random, 1 + random.bounded(300));
        Bench bench(Emulator{model});
        QVERIFY(burnSource(bench, uploadOf(model, objects)));

        for (int edit = 0; edit < (EDIP_IS_SANITIZED ? 10 : 60); ++edit) {
            const auto chosen = std::next(objects.begin(), random.bounded(int(objects.size())));
            switch (random.bounded(4)) {
            case 0: objects.erase(chosen); break;
            case 1: objects[randomKey()] = randomBytes(random, 200); break;
            case 2: objects[randomKey()] = objects.extract(chosen).mapped(); break;
            default: chosen->second = randomBytes(random, 1 + random.bounded(400));
            }
            QVERIFY(burnSource(bench, uploadOf(model, objects)));
            QVERIFY(bench.progress.sendsChangesOnly && bench.progress.attempt == 1);
            QVERIFY2(bench.progress.totalBytes < (model.hasColour() ? 7000 : 2500),
                     QByteArray::number(bench.progress.totalBytes));
            std::map<ObjectKey, QByteArray> held;
            for (const auto &[key, data] : bench.display.machine().flash.objects())
                held[key] = data.toByteArray();
            QVERIFY(held == objects);
        }
    }

    void aFileOrAFullBurnGivesExactlyTheBuiltImage()
    {
        for (const bool isFull : {false, true}) {
            Bench bench(Emulator(modelFor(ModelId::Tft43)));
            QVERIFY(burnSource(bench, labelled("a")) && burnSource(bench, labelled("longer")));
            const QByteArray file = encodeUpload(labelled("longer"));
            QVERIFY(bench.progress.totalBytes < 4000 && !bench.holds(file));
            QCOMPARE(bench.outcome.usedBytes, bench.display.machine().flash.summary().usedBytes);

            const BurnHistory history(m_history->path());
            QVERIFY(bench.burn(file, isFull ? BurnOptions{true, true, history, FlashLayout()}
                                            : BurnOptions{.history = history}));
            QVERIFY(bench.holds(file));
        }
    }

    void startsAfreshWhenThereIsNoRoom()
    {
        QRandomGenerator random(seeded(1));
        std::map<ObjectKey, QByteArray> objects = {
            {{ObjectKind::Macro, 1}, randomBytes(random, 12000)},
            {{ObjectKind::Macro, 2}, randomBytes(random, 15000)}};
        Bench bench;
        QVERIFY(burnSource(bench, uploadOf(edip240(), objects)));
        objects.begin()->second += 'x';
        QVERIFY(burnSource(bench, uploadOf(edip240(), objects)));
        QVERIFY(bench.progress.attempt == 1
                && bench.holds(encodeUpload(uploadOf(edip240(), objects))));
    }

    void aKeyLosesItsSecondPicture()
    {
        QRandomGenerator random(seeded(1));
        const QByteArray picture = hex("08 01 F0");
        std::map<ObjectKey, QByteArray> objects = {
            {{ObjectKind::Picture, 1}, picture + hex("08 01 0F")},
            {{ObjectKind::Macro, 1}, randomBytes(random, 9000)}};
        Bench bench;
        QVERIFY(burnSource(bench, uploadOf(edip240(), objects)));
        objects.begin()->second = picture;
        QVERIFY(burnSource(bench, uploadOf(edip240(), objects)));
        QCOMPARE(bench.display.machine().flash.objects().at({ObjectKind::Picture, 1}), picture);
    }

private:
    static Upload labelled(const QString &label)
    {
        return *compileText("eDIPTFT43-A\nMacro 1\n#ZL 0,0,\"" + label + "\"\n" + bulkSource(20000))
                    .upload;
    }

    Status burnSource(Bench &bench, const Upload &upload) const
    {
        return bench.burn(encodeUpload(upload), {.history = BurnHistory(m_history->path()),
                                                 .rearrangesIn = upload.layout});
    }

    std::optional<QTemporaryDir> m_history;
};

EDIP_SUITE(SmallBurnTest);

#include "SmallBurnTest.moc"
