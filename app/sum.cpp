#include <QJsonArray>

#include "app/command_tr.h"
#include "app/commands.h"
#include "app/inputs.h"
#include "app/output.h"
#include "core/notation/read_model.h"
#include "core/standard/catalogue.h"
#include "ui/features/inspect/model/file_sum.h"
#include "ui/model/text/model_text.h"

namespace crclab {
namespace {

ExitStatus runSum(const Arguments& arguments, Output& output) {
    const Model model = modelFrom(arguments).value_or(catalogue().front().model);
    const QStringList paths = arguments.positional().mid(1);
    if (paths.isEmpty()) {
        throw UsageError{CommandTr::tr("Name at least one file, or - for standard input.")};
    }
    QJsonArray files;
    QStringList failures;
    for (const QString& path : paths) {
        if (const auto crc = sumFile(path, model); !crc) {
            failures.append(crc.failure().message);
        } else if (arguments.has("json")) {
            files.append(QJsonObject{{"file", path}, {"crc", hexText(*crc)}});
        } else {
            output.line({{hexText(*crc) + "  " + path}});
            output.finish();
        }
    }
    if (arguments.has("json")) {
        output.json({{"model", qString(writeModel(model))}, {"files", files}});
        output.finish();
    }
    if (!failures.isEmpty()) {
        throw UsageError{failures.join(u' ')};
    }
    return Done;
}

}  // namespace

Command sumCommand() {
    return {"sum",
            "[--model NAME] FILE...",
            CommandTr::tr("Compute the CRC of files of any size; by default CRC-32/ISO-HDLC."),
            commonOptionsAnd({"model"}),
            runSum,
            Command::unlimited};
}

}  // namespace crclab
