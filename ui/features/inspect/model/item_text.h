#pragma once

#include <QStringList>

#include "ui/features/inspect/model/file_report.h"

namespace crclab {

/// Texts about a file and its items, shared by the window and the terminal.

/// The format's untranslated name, such as "pcapng", which JSON output also uses.
QString keywordOf(FileFormat format);
QString crcText(std::uint32_t crc);
/// The item's name as stored in the file or, for a frame, its link type.
QString rawNameOf(const FileItem& item);
/// rawNameOf with control and formatting characters replaced, as they could garble a terminal or a line.
QString nameOf(const FileItem& item);
/// Such as "Frame 4".
QString titleOf(const FileItem& item);
/// A symbol and a few words, such as "✓ good".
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
