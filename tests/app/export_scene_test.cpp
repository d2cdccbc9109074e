#include <gtest/gtest.h>

#include "tests/support/files.h"
#include "tests/support/program.h"

namespace crclab {

namespace {

class ExportedScene : public ScratchTest {
protected:
    QString lessonWith(const QByteArray& scene) {
        return scratch.write("a.crclab",
                             R"({"format": "crclab-lesson", "version": 3, "scenes": [{)" + scene + "}]}");
    }

    QByteArray svg(const QStringList& arguments, const QString& program = CRCLAB_PROGRAM) {
        const QString path = scratch.filePath("out.svg");
        QFile::remove(path);
        EXPECT_EQ(runProcess(program, QStringList{"export", "-o", path} + arguments).err, "");
        return contentsOf(path);
    }
};

TEST_F(ExportedScene, AnotherModelHasAllOfItsStages) {
    const QString lesson = lessonWith(
        R"("message": {"text": "123456789", "as": "text"}, "generator": "CRC-32", "stages": {"init": false, "xorout": false})");
    EXPECT_TRUE(svg({lesson, "--view", "stages"}).contains("2DFD2D88"));
    const QByteArray picture = svg({lesson, "--view", "stages", "--model", "CRC-32"});
    EXPECT_TRUE(picture.contains("CBF43926"));
    EXPECT_FALSE(picture.contains("2DFD2D88"));
}

TEST_F(ExportedScene, AReceivedWordThatIsTooLongIsNamed) {
    const QString lesson =
        lessonWith(R"("message": {"text": "1"}, "generator": "1011", "received": {"text": ")" +
                   QByteArray(5000, '1') + "\"}");
    for (const char* view : {"decoder", "correct"}) {
        expectRefused({"export", lesson, "--view", view, "-o", scratch.filePath("a.svg")}, "Received word: ");
    }
}

TEST_F(ExportedScene, TheSolutionIsAView) {
    EXPECT_TRUE(svg({"--view", "solution", "--bits", "100100", "--generator", "1101"})
                    .contains("The check bits are 001"));
    EXPECT_FALSE(svg({"--view", "practise", "--bits", "100100", "--generator", "1101"})
                     .contains("The check bits are"));
}

TEST_F(ExportedScene, AMessageThatIsNotUsedNeedNotBeReadable) {
    const QString lesson = lessonWith(
        R"("page": "practise", "message": {"text": "12"}, "generator": "1011", "exercise": {"code": "C1-7"}, "analysis": {"length": 4})");
    for (const char* view : {"practise", "transmission", "chart"}) {
        EXPECT_FALSE(svg({lesson, "--view", view}).isEmpty()) << view;
    }
    expectRefused({"export", lesson, "--view", "division", "-o", scratch.filePath("a.svg")}, "Message: ");
}

TEST_F(ExportedScene, ARegisteredPageIsReadAndExported) {
    const QString lesson =
        lessonWith(R"("page": "echo", "echo": "hello", "message": {"text": "1"}, "generator": "11")");
    EXPECT_TRUE(svg({lesson}, CRCLAB_PROGRAM_WITH_ECHO).contains("hello"));
    EXPECT_TRUE(svg({"--view", "echo"}, CRCLAB_PROGRAM_WITH_ECHO).contains(">echo<"));
    expectRefused({"export", lesson, "-o", scratch.filePath("a.svg")}, "scenes[0].page must be one of");
}

}  // namespace

}  // namespace crclab
