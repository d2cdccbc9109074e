#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <map>

#include "app/command_tr.h"
#include "app/commands.h"
#include "app/data_input.h"
#include "app/output.h"
#include "core/standard/catalogue.h"
#include "ui/features/inspect/model/file_sum.h"
#include "ui/features/inspect/model/file_text.h"
#include "ui/features/inspect/model/item_text.h"
#include "ui/model/text/model_text.h"
#include "ui/model/text/names.h"

namespace crclab {
namespace {

QByteArray jsonString(const QString& text) {
    return jsonText(QJsonDocument(QJsonArray{text})).sliced(1).chopped(1);
}

/// Writes each item as it comes, since a capture may have more of them than fit in memory.
class ItemWriter {
public:
    ItemWriter(Output& output, bool asJson) : output_(output), asJson_(asJson) {}

    void write(const FileItem& item) {
        if (asJson_) {
            writeJson(item);
        } else {
            writeLine(item);
        }
        ++count_;
    }

    /// Leaves the JSON object open for its other keys.
    void finishList() { output_.write(count_ == 0 ? "{\"items\":[]," : "],"); }

private:
    /// The item's name as JSON or plain text. Cached, since most files have few different names.
    const QByteArray& nameFor(const FileItem& item) {
        if (count_ == 0 || item.kind != last_.kind || item.name != last_.name) {
            name_ = asJson_ ? jsonString(rawNameOf(item)) : nameOf(item).toUtf8();
            last_ = item;
        }
        return name_;
    }

    void writeJson(const FileItem& item) {
        constexpr std::array statuses{"good", "bad", "absent"};
        line_ = count_ == 0 ? "{\"items\":[" : ",";
        const auto add = [this](const char* key, std::uint64_t number) {
            line_.append(key).append(std::to_string(number));
        };
        const auto addCrc = [this](const char* key, bool isKnown, std::uint32_t crc) {
            line_.append(key).append(isKnown ? '"' + hexOf(crc) + '"' : "null");
        };
        add("{\"number\":", item.number);
        line_.append(",\"name\":").append(nameFor(item).constData());
        add(",\"offset\":", item.bytes.offset);
        add(",\"length\":", item.bytes.length);
        line_.append(",\"model\":\"").append(fileCrcName).append("\"");
        addCrc(",\"stored\":", item.hasStoredCrc(), item.stored);
        addCrc(",\"computed\":", item.isChecked(), item.computed);
        line_.append(",\"status\":\"")
            .append(statuses[static_cast<std::size_t>(item.status)])
            .append("\",\"correction\":");
        if (item.correction) {
            add("{\"byte\":", item.correction->byte);
            add(",\"bit\":", item.correction->bit);
        }
        line_.append(item.correction ? "}" : "null");
        line_.append(",\"declared\":").append(item.errorFlag ? "true" : "false").append(",\"evidence\":");
        if (item.evidence == DataEvidence::None) {
            line_.append("null");
        } else {
            constexpr std::array sources{"",           "second-crc", "size",     "adler-32",
                                         "near-match", "second-crc", "adler-32", "no-data"};
            line_.append(item.isDataLikelyIntact() ? R"({"data":"intact","from":")"
                                                   : R"({"data":"damaged","from":")");
            line_.append(sources[static_cast<std::size_t>(item.evidence)]).append("\"}");
        }
        output_.write(line_.append("}"));
    }

    void writeLine(const FileItem& item) {
        if (count_ == 0) {
            //: Column heading: abbreviation of "number"
            QString heading = padded(CommandTr::tr("No."), numberColumns);
            heading += padded(CommandTr::tr("Bytes"), numberColumns);
            //: Column heading: the CRC stored in the file
            heading += padded(CommandTr::tr("Stored"), crcColumns);
            //: Column heading: the CRC computed from the data
            heading += padded(CommandTr::tr("Computed"), crcColumns);
            output_.line({{heading + padded("CRC", statusColumns) + CommandTr::tr("Name"), Ink::Muted}});
        }
        line_.clear();
        const auto add = [this](const std::string& cell, qsizetype columns) {
            line_.append(cell).append(std::max<qsizetype>(1, columns - std::ssize(cell)), ' ');
        };
        add(std::to_string(item.number), numberColumns);
        add(std::to_string(item.bytes.length), numberColumns);
        add(item.hasStoredCrc() ? hexOf(item.stored) : "-", crcColumns);
        add(item.isChecked() ? hexOf(item.computed) : "-", crcColumns);
        QByteArray& status = statuses_[{item.status, item.reason, item.correction.has_value(),
                                        item.errorFlag && !item.hasWrongCrc()}];
        if (status.isEmpty()) {
            status = padded(statusOf(item) + u' ', statusColumns).toUtf8();
        }
        output_.write(line_.append(status.constData()).append(nameFor(item).constData()));
        if (item.errorFlag) {
            output_.write(("  " + declaredErrorText()).toUtf8());
        }
        if (!item.correction && item.isDataLikelyIntact()) {
            output_.write(("  " + CommandTr::tr("Probably only the stored CRC is damaged.")).toUtf8());
        }
        if (item.correction) {
            output_.write(("  " + CommandTr::tr("Flipping bit %1 of the file’s byte %2 makes the CRC right.")
                                      .arg(item.correction->bit)
                                      .arg(item.correction->byte))
                              .toUtf8());
        }
        output_.write("\n");
    }

    static std::string hexOf(std::uint32_t crc) {
        std::string digits(2 * crcBytes, '0');
        for (auto digit = digits.rbegin(); crc != 0; ++digit, crc >>= 4) {
            *digit = "0123456789ABCDEF"[crc & 0xF];
        }
        return digits;
    }

    static constexpr qsizetype numberColumns = 9;
    static constexpr qsizetype crcColumns = 11;
    static constexpr qsizetype statusColumns = 20;

    Output& output_;
    bool asJson_;
    std::uint64_t count_ = 0;
    std::string line_;
    FileItem last_;
    QByteArray name_;
    std::map<std::tuple<ItemStatus, UncheckedReason, bool, bool>, QByteArray> statuses_;
};

QJsonValue stopJson(const std::optional<ReadingStop>& stop) {
    constexpr std::array causes{"cut",          "bad-header",     "broken-data", "wrong-size",
                                "no-directory", "trailing-bytes", "too-large",   "unreadable"};
    if (!stop) {
        return {};
    }
    return QJsonObject{{"offset", static_cast<qint64>(stop->offset)},
                       {"cause", causes[static_cast<std::size_t>(stop->cause)]}};
}

QJsonObject summaryJson(const Inspection& summary) {
    constexpr std::array damages{"signature", "line-ends", "high-bits", "recoded"};
    QJsonObject json{
        {"format", keywordOf(summary.format)},
        {"counts", QJsonObject{{"good", static_cast<qint64>(summary.good)},
                               {"bad", static_cast<qint64>(summary.bad)},
                               {"absent", static_cast<qint64>(summary.absent)}}},
        {"stopped", stopJson(summary.stop || !summary.wrapper ? summary.stop : summary.wrapper->stop)},
        {"damage", summary.damage ? damages[static_cast<std::size_t>(summary.damage->cause)] : QJsonValue()},
        {"prefix", static_cast<qint64>(summary.prefixLength)},
        {"wrapper", QJsonValue()}};
    if (summary.wrapper) {
        json["wrapper"] = QJsonObject{{"format", keywordOf(FileFormat::Gzip)},
                                      {"damaged", summary.wrapper->isDamaged()},
                                      {"stopped", stopJson(summary.wrapper->stop)}};
    }
    return json;
}

/// Collects what the copy of `-o` changes, and says what it should or could not change.
class CopyWriter {
public:
    explicit CopyWriter(const Arguments& arguments) : path_(arguments.optionalValue("output")) {
        arguments.checkNeeds({"write-crc"}, "-o", path_.has_value());
        if (const auto word = arguments.choice("write-crc", {"likely", "all"})) {
            rewriting_ = *word == "all" ? CrcRewriting::All : CrcRewriting::WhereDataLikelyIntact;
        }
    }

    void add(const FileItem& item) {
        if (item.hasWrongCrc() && !item.correction) {
            ++(item.isDataLikelyIntact() ? likelyIntact_ : unconfirmed_);
        }
        if (path_ && item.status == ItemStatus::Bad) {
            changes_.flipsFor(item).merge(repairOf(item, rewriting_));
        }
    }

    void write(const ByteSource& source, const Inspection& summary, const QString& originalPath) const {
        if (!path_) {
            return;
        }
        if (const auto error = saveChangedCopy(source, summary, changes_, originalPath, *path_)) {
            throw UsageError{error->message};
        }
        if (leavesFramesUnchanged(summary, changes_, *path_)) {
            writeError(
                changes_.inWrapper.empty()
                    ? CommandTr::tr("No frame was corrected, since the gzip file is damaged. To get a "
                                    "corrected capture unpacked, end the copy’s name in .%1.")
                          .arg(keywordOf(summary.format))
                    : CommandTr::tr(
                          "Only the gzip file was corrected. To correct its frames, inspect the copy."));
        }
        if (unconfirmed_ > 0 && rewriting_ == CrcRewriting::All) {
            writeError(CommandTr::tr(
                "Nothing confirms the data of %n item(s). With the computed CRC, any damage there is hidden.",
                nullptr, pluralCount(unconfirmed_)));
        } else if (unconfirmed_ > 0 && rewriting_ != CrcRewriting::None) {
            writeError(
                CommandTr::tr("Nothing confirms the data of %n item(s), so the stored CRC stays there.",
                              nullptr, pluralCount(unconfirmed_)));
        }
    }

    QStringList advice() const {
        if (likelyIntact_ == 0 || rewriting_ != CrcRewriting::None) {
            return {};
        }
        //: %1 is a part of a command line
        return {CommandTr::tr("For a copy with the computed CRC where the data seems intact, use %1.")
                    .arg("--write-crc likely -o FILE")};
    }

private:
    std::optional<QString> path_;
    CrcRewriting rewriting_ = CrcRewriting::None;
    FileChanges changes_;
    // Items with a wrong CRC that no single bit explains.
    std::uint64_t likelyIntact_ = 0;
    std::uint64_t unconfirmed_ = 0;
};

void writeSum(const Arguments& arguments, const QString& path, Output& output) {
    const QString crc =
        hexText(orThrow(sumFile(QFileInfo(path).absoluteFilePath(), findModel(fileCrcName)->model)));
    if (arguments.has("json")) {
        QJsonObject json = summaryJson({});
        json["items"] = QJsonArray();
        json["model"] = fileCrcName;
        json["crc"] = crc;
        output.json(json);
        return;
    }
    output.line(
        {{CommandTr::tr("This is not a capture, PNG, gzip or ZIP file, so no CRC is looked for inside it. "
                        "This is the CRC of all its bytes.")}});
    output.facts({{fileCrcName, {{crc, Ink::Remainder}}}});
}

ExitStatus runInspect(const Arguments& arguments, Output& output) {
    const QString path = arguments.positional().value(1);
    if (path.isEmpty()) {
        throw UsageError{CommandTr::tr("Name the file to inspect.")};
    }
    const bool onlyBad = arguments.choice("only", {"bad"}).has_value();
    CopyWriter copy(arguments);
    const SharedSource source = orThrow(openSource(path));
    ItemWriter writer(output, arguments.has("json"));
    const Inspection summary = inspect(*source, [&](const FileItem& item) {
        if (!onlyBad || item.status == ItemStatus::Bad) {
            writer.write(item);
        }
        copy.add(item);
    });
    const QStringList remarks =
        damageOutsideItems(summary, source->size()) + remarksOn(summary, source->size(), Medium::Terminal);
    if (summary.stop && summary.stop->isFailure()) {
        throw UsageError{remarks.first()};
    }
    copy.write(*source, summary, path);
    if (summary.format == FileFormat::Other) {
        writeSum(arguments, path, output);
    } else if (arguments.has("json")) {
        writer.finishList();
        output.write(QJsonDocument(summaryJson(summary)).toJson(QJsonDocument::Compact).sliced(1) + '\n');
    } else {
        output.line({{listOfFacts({keywordOf(summary.format), fileCrcName, countsOf(summary)}),
                      summary.bad > 0 ? Ink::Error : Ink::Text}});
        output.lines(remarks + copy.advice());
    }
    return summary.hasErrors() ? ErrorDetected : Done;
}

}  // namespace

Command inspectCommand() {
    return {"inspect",
            "FILE [--only bad] [-o CORRECTED [--write-crc likely|all]]",
            CommandTr::tr("Check the CRCs inside a capture, or a PNG, gzip or ZIP file."),
            commonOptionsAnd({"only", "output", "write-crc"}),
            runInspect,
            1};
}

}  // namespace crclab
