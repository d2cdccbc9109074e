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
    EXPECT_EQ(settings.theme, ThemeKind::Dark);
    EXPECT_EQ(settings.textPercent, 130);
    EXPECT_EQ(settings.display, "HDMI-1");
    EXPECT_EQ(settings.recentFiles.join(' '), "one.crclab two.crclab");

    const Scratch scratch;
    QSettings store(scratch.filePath("saved.ini"), QSettings::IniFormat);
    settings.save(store);
    store.sync();
    EXPECT_EQ(contentsOf(store.fileName()), contentsOf(CRCLAB_SOURCE "/tests/data/settings-v1.ini"));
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
