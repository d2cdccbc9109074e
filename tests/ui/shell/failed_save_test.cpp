#include <QMessageBox>

#include "tests/support/window.h"
#include "ui/model/files/safe_write.h"
#include "ui/model/lesson/lesson_file.h"

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

namespace crclab {
namespace {

/// Limits files to a few bytes while it exists, so that a write fails as on a full disk.
class FullDisk {
public:
    FullDisk() : handler_(std::signal(SIGXFSZ, SIG_IGN)) {
        getrlimit(RLIMIT_FSIZE, &before_);
        const rlimit full{10, before_.rlim_max};
        setrlimit(RLIMIT_FSIZE, &full);
    }
    ~FullDisk() {
        setrlimit(RLIMIT_FSIZE, &before_);
        std::signal(SIGXFSZ, handler_);
    }

private:
    void (*handler_)(int);
    rlimit before_{};
};

/// Makes a folder read-only while it exists. Root ignores permissions, so it acts as another user meanwhile.
class ReadOnlyFolder {
public:
    explicit ReadOnlyFolder(QString folder) : folder_(std::move(folder)), user_(geteuid()) {
        QFile::setPermissions(folder_,
                              QFile::ReadOwner | QFile::ExeOwner | QFile::ReadOther | QFile::ExeOther);
        EXPECT_EQ(seteuid(user_ == 0 ? 65534 : user_), 0);
    }
    ~ReadOnlyFolder() {
        EXPECT_EQ(seteuid(user_), 0);
        QFile::setPermissions(folder_, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    }

private:
    QString folder_;
    uid_t user_;
};

class FailedSave : public Window {
protected:
    FailedSave() {
        window.files().open(path);
        type("message", "1110001");
    }

    void expectNothingLost(const QString& cause) {
        auto* box = window.findChild<QMessageBox*>();
        ASSERT_NE(box, nullptr);
        EXPECT_TRUE(box->text().contains(path) && box->text().contains(cause)) << box->text();
        delete box;
        EXPECT_EQ(contentsOf(path), earlier);
        EXPECT_EQ(QDir(scratch.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"class.crclab"});
        EXPECT_TRUE(window.scenes().isModified());

        save();
        EXPECT_EQ(lessonFormat().read(path)->front().scene.message.text, "1110001");
    }
    void save() { window.findChild<QAction*>("save")->trigger(); }

    QByteArray earlier = *lessonFormat().text({examples().front()});
    QString path = scratch.write("class.crclab", earlier);
};

TEST_F(FailedSave, AFullDiskKeepsTheFileAndTheWork) {
    {
        const FullDisk full;
        save();
    }
    expectNothingLost("File too large");
}

TEST_F(FailedSave, AReadOnlyFolderKeepsTheFileAndTheWork) {
    {
        const ReadOnlyFolder locked(scratch.path());
        save();
    }
    expectNothingLost("Cannot write");
}

TEST(SafeWrite, AFullDiskIsNoticedWhateverTheSize) {
    const Scratch scratch;
    const QString path = scratch.write("picture.png", "earlier");
    for (const qsizetype size : {11, 4000, 16'384, 16'385, 1'000'000}) {
        const bool refused = [&] {
            const FullDisk full;
            return writeFile(path, QByteArray(size, 'x')).has_value();
        }();
        EXPECT_TRUE(refused) << size;
        EXPECT_EQ(contentsOf(path), "earlier");
    }
}

}  // namespace
}  // namespace crclab
#endif
