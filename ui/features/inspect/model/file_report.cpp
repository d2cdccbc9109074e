#include "ui/features/inspect/model/file_report.h"

#include <QFileInfo>

#include "core/bounds.h"
#include "core/inspect/files/checker.h"
#include "core/inspect/files/example_capture.h"

namespace crclab {
namespace {

// Memory limits in bytes. Past the first, only bad items are kept; past the second, none.
constexpr std::size_t maxItemMemory = std::size_t{48} << 20;
constexpr std::size_t maxMemoryWithBadItems = std::size_t{64} << 20;
constexpr std::uint64_t maxRecheckBytes = std::uint64_t{8} << 20;

}  // namespace

FileReport FileReport::of(SharedSource source, const QString& path, const Progress& progress) {
    constexpr std::size_t badItemOverhead = 56;
    FileReport report{std::move(source), path, QFileInfo(path).fileName()};
    report.summary.format = formatOf(*report.source);
    std::uint64_t reached = 0;
    std::size_t used = 0;
    const auto keep = [&](const FileItem& item) {
        const bool isBad = item.status == ItemStatus::Bad;
        reached = item.bytes.end();
        if (used > (isBad ? maxMemoryWithBadItems : maxItemMemory)) {
            return;
        }
        used += sizeof(item) + item.name.size() + (isBad ? badItemOverhead : 0);
        if (isBad) {
            report.bad.push_back(report.items.size());
        }
        report.corrections.flipsFor(item).merge(repairOf(item, CrcRewriting::None));
        report.maxItemBytes = std::max(report.maxItemBytes, item.bytes.length);
        report.items.push_back(item);
    };
    // Other readers may seek far ahead, so only a sequential reader's offset measures progress.
    const auto keepGoing = [&](std::uint64_t offset) {
        const bool isInOrder =
            report.summary.format == FileFormat::Gzip || report.summary.format == FileFormat::Png;
        return !progress || progress(static_cast<std::size_t>(isInOrder ? offset : reached),
                                     static_cast<std::size_t>(report.source->size()));
    };
    report.summary = inspect(*report.source, keep, keepGoing);
    return report;
}

FileReport FileReport::example() {
    FileReport report = of(std::make_shared<MemorySource>(exampleCapture()), {});
    report.name = QStringLiteral("example.pcap");
    return report;
}

SharedSource FileReport::sourceOf(const FileItem& item) const {
    if (!summary.wrapper || item.isWrapper) {
        return source;
    }
    // The capture reads the file, so its pointer keeps both alive.
    return {std::make_shared<std::pair<SharedSource, SharedSource>>(source, summary.wrapper->capture),
            summary.wrapper->capture.get()};
}

ItemDetail::ItemDetail(SharedSource from, FileItem original, FileFlips flipped, bool hidesDiagnosis,
                       std::size_t maxShownBytes)
    : source(std::move(from)),
      item(std::move(original)),
      flips(std::move(flipped)),
      isHidden(hidesDiagnosis),
      hadWrongCrc(item.hasWrongCrc()),
      undoesError(item.correction && flips == FileFlips{*item.correction}),
      canFlip(item.isChecked() && std::max(item.dataLength, item.bytes.length) <= maxRecheckBytes),
      shown(item.bytes) {
    FileCursor unchanged(*source);
    fields = fieldsOf(item, unchanged);
    if (shown.length > maxShownBytes) {
        // Show the block of maxShownBytes that contains the wrong bit.
        const std::uint64_t wrong = !isHidden && item.correction && shown.contains(item.correction->byte)
                                        ? item.correction->byte - shown.offset
                                        : 0;
        shown.offset += wrong / maxShownBytes * maxShownBytes;
        shown.length = std::min<std::uint64_t>(maxShownBytes, item.bytes.end() - shown.offset);
    }
    const FlippedSource copy(*source, flips);
    FileCursor cursor(copy);
    bytes = cursor.view(shown);
    shown.length = bytes.size();
    if (!flips.empty()) {
        ItemChecker(cursor, 2 * maxRecheckBytes).check(item);
        if (item.errorFlag && !hadWrongCrc) {
            item.status = ItemStatus::Bad;
        }
    }
}

const ItemField* ItemDetail::fieldAt(std::uint64_t offset) const {
    const auto found = std::ranges::find_if(
        fields, [offset](const ItemField& field) { return field.bytes.contains(offset); });
    return found == fields.end() ? nullptr : &*found;
}

bool ItemDetail::isCovered(std::uint64_t offset) const {
    return item.covered.contains(offset) &&
           !ByteRange{item.covered.offset + item.gapAt, item.gapLength}.contains(offset);
}

bool ItemDetail::isMarked(BitPosition bit) const {
    return isHidden ? flips.contains(bit) : (flips.contains(bit) && !isRepaired()) || item.correction == bit;
}

bool ItemDetail::isMarked(std::uint64_t offset) const {
    const auto flip = flips.lower_bound({offset});
    return (flip != flips.end() && flip->byte == offset && isMarked(*flip)) ||
           (item.correction && item.correction->byte == offset && isMarked(*item.correction));
}

bool ItemDetail::offersComputedCrc() const {
    return !isHidden && flips.empty() && item.hasWrongCrc() && !item.correction &&
           !item.isDataLikelyDamaged();
}

bool ItemDetail::fitsReceive() const {
    return item.isChecked() && item.crcXor == 0 && item.dataLength > 0 &&
           item.dataLength <= maxMessageBits / 8 && !bytes.empty();
}

bool ItemDetail::lacksFcs() const {
    return item.reason == UncheckedReason::FcsStripped && shown == item.bytes && item.covered.length > 0 &&
           item.covered.length <= maxMessageBits / 8;
}

QByteArray ItemDetail::word() const {
    const FlippedSource copy(*source, flips);
    FileCursor cursor(copy);
    QByteArray all = QByteArray::fromStdString(ItemChecker(cursor, item.dataLength).dataOf(item));
    for (std::size_t byte = 0; byte < crcBytes; ++byte) {
        all.append(static_cast<char>(item.stored >> 8 * byte));
    }
    return all;
}

}  // namespace crclab
