#pragma once

#include <QStringList>

#include "ui/features/inspect/model/file_report.h"

namespace crclab {

/// What is said of a file and its items, in the window and the terminal alike.

/// Such as "pcapng". It is also the word in JSON.
QString keywordOf(FileFormat format);
QString crcText(std::uint32_t crc);
/// The name in the file, or else its kind of frame.
QString rawNameOf(const FileItem& item);
/// The same without the characters that could command a terminal, or turn a line round.
QString nameOf(const FileItem& item);
/// Such as "Frame 4".
QString titleOf(const FileItem& item);
/// A sign and a few words.
QString statusOf(const FileItem& item);
QString nameOf(FieldName field, const FileItem& item);

/// Such as "212 frames · 1 bad".
QString countsOf(const Inspection& summary);
/// Why frames have no FCS, and where reading stopped.
QStringList remarksOn(const Inspection& summary, std::uint64_t fileSize);

/// What the CRC covers, in bytes from the item's start.
QString coverageOf(const FileItem& item);
QString verdictOn(const FileItem& item);
QStringList explain(const ItemDetail& detail);

}  // namespace crclab
