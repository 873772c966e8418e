#include "support/ExampleDrivers.h"

using namespace edip;
using namespace edip::test;

/// The exported driver on a Cortex-M0.
class ArmFirmwareTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { EDIP_NEEDS_PROGRAM("arm-none-eabi-gcc"); }

    void everyExamplesDriverCompilesWithoutWarnings()
    {
        compileEveryExamplesDriver("arm-none-eabi-gcc",
                                   "-std=c99 -Wconversion -mcpu=cortex-m0 -mthumb");
    }
};

EDIP_SUITE(ArmFirmwareTest);
#include "ArmFirmwareTest.moc"
