#include "ui/lesson/settings.h"

#include "tests/support/files.h"

namespace crclab {
namespace {

TEST(Settings, Version1OpensWholeAndIsSavedTheSame) {
    const Settings settings =
        Settings::load(QSettings(CRCLAB_SOURCE "/tests/data/settings-v1.ini", QSettings::IniFormat));
    const ViewOptions expected{.chosenLayout = PaperLayout::Sliding,
                               .chosenZeroRows = ZeroRows::Shown,
                               .clockTable = false,
                               .speed = 0.25,
                               .motion = false};
    EXPECT_EQ(settings.language, findLanguage("es"));
    EXPECT_EQ(settings.view, expected);

    const Scratch scratch;
    QSettings store(scratch.filePath("saved.ini"), QSettings::IniFormat);
    settings.save(store);
    EXPECT_EQ(Settings::load(store).view, expected);
    EXPECT_EQ(Settings::load(store).language, settings.language);
}

TEST(Settings, NonsenseKeepsTheDefaults) {
    const Scratch scratch;
    const QString path = scratch.write("odd.ini", "language=xx\n[playback]\nspeed=-3\n[view]\nlayout=7\n");
    const Settings settings = Settings::load(QSettings(path, QSettings::IniFormat));
    EXPECT_EQ(settings.language, nullptr);
    EXPECT_EQ(settings.view, ViewOptions());
}

}  // namespace
}  // namespace crclab
