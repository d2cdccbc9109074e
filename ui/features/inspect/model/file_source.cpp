#include "ui/features/inspect/model/file_source.h"

#include <QFile>
#include <QFileInfo>

#include "ui/features/inspect/model/inspect_tr.h"
#include "ui/model/browser/browser.h"

namespace crclab {
namespace {

class FileSource : public ByteSource {
public:
    explicit FileSource(const QFileInfo& file)
        : path_(file.absoluteFilePath()), size_(static_cast<std::uint64_t>(file.size())) {}

    std::uint64_t size() const override { return size_; }

    std::size_t read(std::uint64_t offset, std::span<char> into) const override {
        QFile file(path_);
        if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered) ||
            !file.seek(static_cast<qint64>(offset))) {
            return 0;
        }
        return static_cast<std::size_t>(
            std::max<qint64>(0, file.read(into.data(), static_cast<qint64>(into.size()))));
    }

private:
    QString path_;
    std::uint64_t size_;
};

}  // namespace

Result<SharedSource, FileError> openSource(const QString& path) {
    const QFileInfo file(path);
    if (file.exists() && !file.isFile() && !file.isDir()) {
        return FileError{InspectTr::tr("“%1” is not an ordinary file.").arg(shownPath(path))};
    }
    if (!file.isFile() || !QFile(path).open(QIODevice::ReadOnly)) {
        return unreadable(path);
    }
    return SharedSource(std::make_shared<FileSource>(file));
}

std::size_t FlippedSource::read(std::uint64_t offset, std::span<char> into) const {
    const std::size_t count = original_.read(offset, into);
    for (auto flip = flips_.lower_bound({offset}); flip != flips_.end() && flip->byte < offset + count;
         ++flip) {
        char& byte = into[static_cast<std::size_t>(flip->byte - offset)];
        byte = static_cast<char>(byte ^ 1 << flip->bit);
    }
    return count;
}

}  // namespace crclab
