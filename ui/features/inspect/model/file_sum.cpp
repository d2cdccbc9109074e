#include "ui/features/inspect/model/file_sum.h"

#include <QFile>
#include <QIODevice>

#include <vector>

#include "core/standard/engine.h"

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#endif

namespace crclab {

Result<Bits, FileError> sumFile(const QString& path, const Model& model,
                                const std::function<bool(qint64)>& progress) {
    constexpr qint64 bufferBytes = qint64{128} * 1024;  // stays in the cache between the read and the CRC
    constexpr auto mode = QIODevice::ReadOnly | QIODevice::Unbuffered;
    QFile file(path);
#ifdef Q_OS_WIN
    _setmode(0, _O_BINARY);
#endif
    if (path.isEmpty() || !(path == "-" ? file.open(0, mode) : file.open(mode))) {
        return unreadable(path);
    }
    Engine engine(model);
    std::vector<char> buffer(bufferBytes);
    for (qint64 done = 0; !progress || progress(done);) {
        const qint64 count = file.read(buffer.data(), bufferBytes);
        if (count < 0) {
            return unreadable(path);
        }
        if (count == 0) {
            break;
        }
        engine.update({buffer.data(), static_cast<std::size_t>(count)});
        done += count;
    }
    return engine.crc();
}

}  // namespace crclab
