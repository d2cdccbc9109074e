#include "ui/shell/links/link_text.h"

#include <QJsonDocument>
#include <QRegularExpression>
#include <QStringDecoder>

#include "ui/features/practice/page/practice_page.h"
#include "ui/model/scene/choice_words.h"
#include "ui/model/scene/scene_values.h"
#include "ui/model/text/names.h"
#include "ui/shell/language/shell_tr.h"
#include "ui/shell/pages/page_list.h"

namespace crclab {
namespace {

constexpr auto dataCoding = QByteArray::Base64UrlEncoding | QByteArray::OmitTrailingEquals;

FileError damagedLink() {
    return {ShellTr::tr("It is damaged or cut short. Ask for the link again.")};
}

std::optional<QString> percentDecoded(const QString& text) {
    static const QRegularExpression strayPercent(QStringLiteral("%(?![0-9A-Fa-f]{2})"));
    QStringDecoder decoder(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    const QString decoded = decoder(QByteArray::fromPercentEncoding(text.toUtf8()));
    return text.contains(strayPercent) || decoder.hasError() ? std::nullopt : std::optional(decoded);
}

QString optionText(const QString& name, const QString& value) {
    return name + u'=' + QString::fromLatin1(QUrl::toPercentEncoding(value));
}

/// The options of a scene that has only bits, a generator and errors. Unset for any other.
std::optional<QStringList> optionsOfDivision(const Scene& scene) {
    const SceneValues values(scene);
    Scene plain;
    plain.message.text = scene.message.text;
    plain.generator = scene.generator;
    plain.flips = scene.flips;
    plain.setups.set(scene.setup<PracticeSetup>());
    if (scene != plain || values.message().failure || values.generator().failure || values.model() ||
        scene.flips.size() > values.sending()->codeword().size()) {
        return std::nullopt;
    }
    QStringList options{optionText("bits", scene.message.text), optionText("generator", scene.generator)};
    if (!scene.flips.isZero()) {
        options.append(optionText("error", QString::fromStdString(scene.flips.trimmed().digits())));
    }
    return options;
}

/// Options that a person can read and edit. Unset if they cannot describe the scene.
std::optional<QStringList> plainOptions(const SavedScene& saved) {
    const auto& [page, step, view] = saved.viewState;
    SceneView others = view;
    others.layout = {};
    others.zeroRows = {};
    if (!saved.name.isEmpty() || others != SceneView::of({})) {
        return std::nullopt;
    }
    std::optional<QStringList> options;
    if (const auto& [code, own] = saved.scene.setup<PracticeSetup>(); page == PracticePage::id) {
        if (!own && saved.scene.order == BitOrder::HighFirst && saved.scene.slide == SlideOptions()) {
            options = {optionText("exercise", qString(code.text()))};
        }
    } else if (page == sendPage || page == receivePage) {
        options = optionsOfDivision(saved.scene);
        if (options) {
            *options << optionText("page", page.key())
                     << optionText("clock", step ? QString::number(*step) : "end");
        }
    }
    if (options && view.layout) {
        options->append(optionText("layout", layoutWords.of(*view.layout)));
    }
    if (options && view.zeroRows) {
        options->append(optionText("zero-rows", zeroRowWords.of(*view.zeroRows)));
    }
    return options;
}

}  // namespace

Result<QList<LinkOption>, FileError> readFragment(const QString& fragment) {
    if (fragment.size() > maxFragmentLength) {
        return FileError{
            ShellTr::tr("It is longer than the limit of %n character(s).", nullptr, maxFragmentLength)};
    }
    QList<LinkOption> options;
    for (const QString& part : fragment.split(u'&', Qt::SkipEmptyParts)) {
        const std::optional<QString> name = percentDecoded(part.section(u'=', 0, 0));
        const std::optional<QString> value = percentDecoded(part.section(u'=', 1));
        if (!name || name->isEmpty() || !value) {
            return damagedLink();
        }
        options.append({*name, part.contains(u'=') ? value : std::nullopt});
    }
    return options;
}

Result<SavedScene, FileError> readSceneData(const QString& data) {
    const auto json =
        QByteArray::fromBase64Encoding(data.toLatin1(), dataCoding | QByteArray::AbortOnBase64DecodingErrors);
    if (!json || !QJsonDocument::fromJson(*json).isObject()) {
        return damagedLink();
    }
    const ReadLesson scenes = lessonFormat().readText(*json);
    if (!scenes) {
        return scenes.failure();
    }
    if (scenes->size() > 1) {
        return damagedLink();
    }
    return scenes->front();
}

Result<QString, FileError> fragmentFor(const SavedScene& saved) {
    const std::optional<QStringList> plain = plainOptions(saved);
    const QByteArray json = QJsonDocument(lessonFormat().json({saved})).toJson(QJsonDocument::Compact);
    QString fragment = plain ? plain->join(u'&') : "data=" + QString::fromLatin1(json.toBase64(dataCoding));
    if (fragment.size() > maxFragmentLength) {
        return FileError{
            ShellTr::tr("This scene holds too much for a link. Save it as a lesson, and share that file.")};
    }
    return fragment;
}

std::optional<QUrl> readSiteAddress(const QString& typed) {
    const QUrl address(typed.trimmed().section(u'#', 0, 0), QUrl::StrictMode);
    const bool isWeb = address.scheme() == "https" || address.scheme() == "http";
    return address.isValid() && isWeb && !address.host().isEmpty() && address.userInfo().isEmpty()
               ? std::optional(address)
               : std::nullopt;
}

std::optional<QUrl> addressOnSite(const QUrl& page, const QString& file) {
    const QUrl address = page.resolved(QUrl(file));
    // A browser reads a backslash as a slash, and Qt does not.
    const bool isOnSite = address.scheme() == page.scheme() && address.authority() == page.authority() &&
                          !file.contains(u'\\') && !address.fileName().isEmpty();
    return !file.isEmpty() && QUrl(file).isValid() && isOnSite ? std::optional(address) : std::nullopt;
}

}  // namespace crclab
