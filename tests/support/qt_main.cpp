#include <gtest/gtest.h>

#include <QApplication>
#include <QStandardPaths>

#include "ui/model/jobs/job.h"
#include "ui/model/language/language.h"
#include "ui/widgets/controls/style.h"

namespace {

/// Every test starts in English and in the light theme, whatever the one before it chose.
class ResetBeforeTest : public testing::EmptyTestEventListener {
    void OnTestStart(const testing::TestInfo& /*test*/) override {
        crclab::applyLanguage(crclab::languages().front());
        crclab::setNarrow(false);
        crclab::applyTheme(crclab::Theme::light());
    }
};

}  // namespace

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
#ifdef Q_OS_WIN
    // The offscreen plug-in does not ask the system for its fonts.
    qputenv("QT_QPA_FONTDIR", qgetenv("WINDIR") + "/Fonts");
#endif
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    QStandardPaths::setTestModeEnabled(true);
    const QApplication application(argc, argv);
    testing::UnitTest::GetInstance()->listeners().Append(new ResetBeforeTest);
    const int failures = RUN_ALL_TESTS();
    crclab::waitForJobs();
    return failures;
}
