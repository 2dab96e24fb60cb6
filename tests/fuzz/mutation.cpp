#include "tests/fuzz/mutation.h"

#include "core/formats/hdf5_column.h"
#include "core/formats/hdf5_writing.h"

#include <QFile>

namespace pugmark::fuzz {
namespace {

qsizetype below(QRandomGenerator& random, qsizetype end) {
    return end > 0 ? random.bounded(qint64{end}) : 0;
}

QByteArray anyWord(QRandomGenerator& random) {
    static const QByteArrayList words =
        QByteArray(
            "-1 0 1 2 3 1.5 1e39 -1e999 2147483647 4294967296 9223372036854775807 NaN null true \"\" [] {} [[ , ; \t "
            "\n \r \" ' \\ : - &a *a ../ \xEF\xBB\xBF \xFF\xFE \xFF\xFF\xFF\xFF \xFF\xFF\xFF\x7F x y z likelihood "
            "individuals single MULTI!")
            .split(' ');
    return words[below(random, words.size())];
}

void mutateValues(hid_t dataset, QRandomGenerator& random) {
    const hdf5::Handle type(H5Dget_type(dataset));
    hdf5::require(H5Tis_variable_str(type) == 0 && H5Tdetect_class(type, H5T_VLEN) == 0);
    QByteArray bytes(static_cast<qsizetype>(hdf5::valueCount(dataset, 1 << 16) * H5Tget_size(type)), '\0');
    hdf5::require(!bytes.isEmpty());
    hdf5::checked(H5Dread(dataset, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, bytes.data()));
    const qsizetype at = below(random, bytes.size());
    const qsizetype count = std::min(bytes.size() - at, below(random, 2) == 0 ? 1 : 1 + below(random, 8));
    std::fill_n(bytes.begin() + at, count,
                static_cast<char>(below(random, 2) == 0 ? below(random, 5) - 1 : below(random, 256)));
    hdf5::checked(H5Dwrite(dataset, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, bytes.constData()));
}

void mutateAttribute(hid_t object, QRandomGenerator& random) {
    QByteArrayList names;
    const auto collect = [](hid_t, const char* name, const H5A_info_t*, void* list) -> herr_t {
        static_cast<QByteArrayList*>(list)->append(name);
        return 0;
    };
    hdf5::checked(H5Aiterate2(object, H5_INDEX_NAME, H5_ITER_INC, nullptr, collect, &names));
    hdf5::require(!names.isEmpty());
    const QByteArray name = names[below(random, names.size())];
    const QByteArray text = mutated(hdf5::textAttribute(object, name), random);
    hdf5::checked(H5Adelete(object, name.constData()));
    hdf5::setAttribute(object, name.constData(), hdf5::textType(text.size()), text.constData());
}

/// Nothing is stored, so it may claim any size.
void replaceByOtherShape(hid_t file, const QByteArray& name, QRandomGenerator& random) {
    const hdf5::Handle type(below(random, 3) == 0
                                ? H5Tcopy(H5T_NATIVE_INT8)
                                : H5Dget_type(hdf5::Handle(H5Dopen2(file, name.constData(), H5P_DEFAULT))));
    std::vector<hsize_t> extent(below(random, 5));
    for (hsize_t& length : extent) {
        length = below(random, 8) == 0 ? hsize_t{1} << 40 : below(random, 5);
    }
    const hdf5::Handle space(H5Screate_simple(static_cast<int>(extent.size()), extent.data(), nullptr));
    hdf5::checked(H5Ldelete(file, name.constData(), H5P_DEFAULT));
    hdf5::Handle(H5Dcreate2(file, name.constData(), type, space, H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT)).close();
}

void mutateObject(hid_t file, const QByteArray& name, QRandomGenerator& random) {
    const hdf5::Handle object(H5Oopen(file, name.constData(), H5P_DEFAULT));
    const qsizetype choice = below(random, 12);
    if (choice == 0) {
        hdf5::checked(H5Ldelete(file, name.constData(), H5P_DEFAULT));
    } else if (choice == 1 || H5Iget_type(object) != H5I_DATASET) {
        mutateAttribute(object, random);
    } else if (choice < 4) {
        replaceByOtherShape(file, name, random);
    } else if (H5Tget_class(hdf5::Handle(H5Dget_type(object))) == H5T_STRING && !name.contains('/')) {
        QByteArrayList texts = hdf5::allTexts(file, name).join(u'\n').toUtf8().split('\n');
        QByteArray& text = texts[below(random, texts.size())];
        text = mutated(text, random);
        hdf5::checked(H5Ldelete(file, name.constData(), H5P_DEFAULT));
        hdf5::writeTexts(file, name.constData(), texts);
    } else {
        mutateValues(object, random);
    }
}

} // namespace

QByteArray mutated(QByteArray bytes, QRandomGenerator& random) {
    for (qsizetype changes = 1 + below(random, 1 + below(random, 4)); changes > 0; --changes) {
        const qsizetype at = below(random, bytes.size());
        const qsizetype length = 1 + below(random, 1 << below(random, 7));
        const auto isWordy = [&](qsizetype place) { return std::isalnum(static_cast<uchar>(bytes.at(place))) != 0; };
        qsizetype wordEnd = at;
        while (wordEnd < bytes.size() && isWordy(wordEnd)) {
            ++wordEnd;
        }
        const QByteArray word = anyWord(random);
        switch (below(random, 8)) {
        case 0:
            bytes.replace(at, 1, QByteArray(1, static_cast<char>(below(random, 256))));
            break;
        case 1:
            bytes.replace(
                at, 1, QByteArray(1, static_cast<char>((bytes.isEmpty() ? 0 : bytes.at(at)) + below(random, 5) - 2)));
            break;
        case 2:
            bytes.remove(at, below(random, 16) == 0 ? bytes.size() : length);
            break;
        case 3:
            bytes.insert(at, bytes.mid(below(random, bytes.size()), length));
            break;
        case 4:
            bytes.insert(at, word);
            break;
        case 5:
            bytes.replace(at, word.size(), word);
            break;
        default:
            bytes.replace(at, wordEnd - at, word);
        }
    }
    return bytes;
}

void mutateHdf5(const QString& path, QRandomGenerator& random) {
    const hdf5::Lock lock;
    const hdf5::Handle file(H5Fopen(QFile::encodeName(path).constData(), H5F_ACC_RDWR, H5P_DEFAULT));
    QByteArrayList names{"."};
    const auto collect = [](hid_t, const char* name, const H5L_info_t*, void* list) -> herr_t {
        static_cast<QByteArrayList*>(list)->append(name);
        return 0;
    };
    hdf5::checked(H5Lvisit(file, H5_INDEX_NAME, H5_ITER_INC, collect, &names));
    for (int attempt = 0; attempt < 20; ++attempt) {
        try {
            return mutateObject(file, names[below(random, names.size())], random);
        } catch (const hdf5::Failure&) { // Not every change fits every object.
        }
    }
}

} // namespace pugmark::fuzz
