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
        addCrc(",\"stored\":", item.status != ItemStatus::Absent, item.stored);
        addCrc(",\"computed\":", item.isChecked(), item.computed);
        line_.append(",\"status\":\"")
            .append(statuses[static_cast<std::size_t>(item.status)])
            .append("\",\"correction\":");
        if (item.correction) {
            add("{\"byte\":", item.correction->byte);
            add(",\"bit\":", item.correction->bit);
        }
        output_.write(line_.append(item.correction ? "}}" : "null}"));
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
        add(item.status == ItemStatus::Absent ? "-" : hexOf(item.stored), crcColumns);
        add(item.isChecked() ? hexOf(item.computed) : "-", crcColumns);
        QByteArray& status = statuses_[{item.status, item.reason, item.correction.has_value()}];
        if (status.isEmpty()) {
            status = padded(statusOf(item) + u' ', statusColumns).toUtf8();
        }
        output_.write(line_.append(status.constData()).append(nameFor(item).constData()));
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
    std::map<std::tuple<ItemStatus, UncheckedReason, bool>, QByteArray> statuses_;
};

QJsonObject summaryJson(const Inspection& summary) {
    constexpr std::array causes{"cut",          "bad-header",     "broken-data", "wrong-size",
                                "no-directory", "trailing-bytes", "too-large",   "unreadable"};
    QJsonObject json{{"format", keywordOf(summary.format)},
                     {"counts", QJsonObject{{"good", static_cast<qint64>(summary.good)},
                                            {"bad", static_cast<qint64>(summary.bad)},
                                            {"absent", static_cast<qint64>(summary.absent)}}},
                     {"stopped", QJsonValue()}};
    if (summary.stop) {
        json["stopped"] = QJsonObject{{"offset", static_cast<qint64>(summary.stop->offset)},
                                      {"cause", causes[static_cast<std::size_t>(summary.stop->cause)]}};
    }
    return json;
}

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
    const SharedSource source = orThrow(openSource(path));
    ItemWriter writer(output, arguments.has("json"));
    FileFlips corrections;
    const Inspection summary =
        inspect(*source, [&, corrects = arguments.has("output")](const FileItem& item) {
            if (!onlyBad || item.status == ItemStatus::Bad) {
                writer.write(item);
            }
            if (corrects && item.correction) {
                corrections.insert(*item.correction);
            }
        });
    const QStringList remarks = remarksOn(summary, source->size());
    if (summary.stop && summary.stop->cause >= ReadingStop::Cause::TooLarge) {
        throw UsageError{remarks.first()};
    }
    if (const auto error = arguments.has("output")
                               ? saveFlipped(*source, corrections, path, arguments.value("output"))
                               : std::nullopt) {
        throw UsageError{error->message};
    }
    if (summary.format == FileFormat::Other) {
        writeSum(arguments, path, output);
    } else if (arguments.has("json")) {
        writer.finishList();
        output.write(QJsonDocument(summaryJson(summary)).toJson(QJsonDocument::Compact).sliced(1) + '\n');
    } else {
        output.line({{listOfFacts({keywordOf(summary.format), fileCrcName, countsOf(summary)}),
                      summary.bad > 0 ? Ink::Error : Ink::Text}});
        output.lines(remarks);
    }
    return summary.bad > 0 || summary.stop ? ErrorDetected : Done;
}

}  // namespace

Command inspectCommand() {
    return {"inspect",
            "FILE [--only bad] [-o CORRECTED]",
            CommandTr::tr("Check the CRCs inside a capture, or a PNG, gzip or ZIP file."),
            commonOptionsAnd({"only", "output"}),
            runInspect,
            1};
}

}  // namespace crclab
