#include "ui/model/settings/settings.h"

#include "tests/support/files.h"
#include "ui/model/settings/settings_saver.h"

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
    // Each system ends its lines and orders its keys in its own way.
    const auto linesOf = [](const QString& path) {
        QStringList lines = QString(contentsOf(path)).remove(u'\r').split(u'\n');
        lines.sort();
        return lines;
    };
    EXPECT_EQ(linesOf(store.fileName()), linesOf(CRCLAB_SOURCE "/tests/data/settings-v1.ini"));
}

TEST(Settings, OnlyTheUsersOwnChoicesAreKept) {
    const Scratch scratch;
    QSettings store(scratch.filePath("kept.ini"), QSettings::IniFormat);
    Settings settings{.theme = ThemeKind::Dark};  // as --theme and --layout set them
    Lesson lesson({{"1"}, "11"}, {.chosenLayout = PaperLayout::Sliding});
    SettingsSaver keeper(store, settings, lesson);
    lesson.setViewState({.view = {.layout = PaperLayout::Spanish}});
    lesson.setView(&ViewOptions::speed, 2);
    EXPECT_EQ(Settings::load(store).view, ViewOptions{.speed = 2});
    EXPECT_EQ(Settings::load(store).theme, ThemeKind::Light);

    lesson.setView(&ViewOptions::chosenLayout, PaperLayout::Polish);
    settings.theme = ThemeKind::Contrast;
    keeper.save();
    EXPECT_EQ(Settings::load(store).view.chosenLayout, PaperLayout::Polish);
    EXPECT_EQ(Settings::load(store).theme, ThemeKind::Contrast);
}

TEST(Settings, NonsenseKeepsTheDefaults) {
    const Scratch scratch;
    const QString path = scratch.write("odd.ini", "language=xx\n[playback]\nspeed=-3\n[view]\nlayout=7\n");
    const Settings settings = Settings::load(QSettings(path, QSettings::IniFormat));
    EXPECT_EQ(settings.language, nullptr);
    EXPECT_EQ(settings.view, ViewOptions());
}

TEST(Settings, TwoWindowsKeepEachOthersScoresAndChoices) {
    const Scratch scratch;
    const QString path = scratch.write("shared.ini", "recentFiles=old\n[solved]\ndivision=2\n");
    struct Instance {
        explicit Instance(const QString& file) : store(file, QSettings::IniFormat) {}

        QSettings store;
        Settings settings = Settings::load(store);
        Lesson lesson{{{"1"}, "11"}};
        SettingsSaver saver{store, settings, lesson};
    };
    Instance one(path);
    Instance other(path);
    one.settings.progress[ExerciseKind::Division] = {3, 1};
    one.settings.theme = ThemeKind::Dark;
    one.settings.recentFiles.prepend("first");
    one.lesson.setView(&ViewOptions::speed, 2);
    other.settings.progress[ExerciseKind::Division] = {4, 0};
    other.settings.progress[ExerciseKind::Check] = {1, 1};
    other.settings.recentFiles.prepend("second");
    other.lesson.setView(&ViewOptions::motion, false);
    one.saver.save();

    const Settings kept = Instance(path).settings;
    EXPECT_EQ(kept.progress[ExerciseKind::Division], (Score{5, 1}));
    EXPECT_EQ(kept.progress[ExerciseKind::Check], (Score{1, 1}));
    EXPECT_EQ(kept.theme, ThemeKind::Dark);
    EXPECT_EQ(kept.view, (ViewOptions{.speed = 2, .motion = false}));
    EXPECT_EQ(kept.recentFiles.join(' '), "second first old");

    one.settings.progress = {};
    one.saver.save();
    other.saver.save();
    EXPECT_EQ(Instance(path).settings.progress, PracticeProgress());
}

}  // namespace
}  // namespace crclab
